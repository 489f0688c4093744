`define F "a.f"
`define G `F
`ifndef A
`include "a.v"
`endif
module m(input a, output [1:0] y); initial $readmemh(`G, t); assign {y[0], z} = a; and g(y[1], a, a); endmodule
