// Has each construct whose gates depend on how Yosys is run: a multiplier, latches, two resets, a memory and a z.
module machine #(parameter W = 4)(input c, n, s, input [1:0] op, input [W-1:0] a, b,
                                  output reg [2*W-1:0] total, output reg [1:0] mode, output flag, output [W-1:0] bus);
  reg [W-1:0] words [0:2];
  reg [2*W-1:0] term;
  reg late;
  marker u(c, n, s, a[b[2:0]], flag);
  always @* begin
    casez (op)
      2'b00: term = a * b;
      2'b01: term = words[a[1:0]] << b[1:0];
      default: term = a / b;
    endcase
    if (op == 1) mode = a[1:0];
    else if (s && late) mode = b[1:0];
  end
  always @(posedge c) words[op] <= a;
  always @(posedge c or negedge n)
    if (!n) {late, total} <= 0;
    else if (s) {late, total} <= total + term;
  assign bus = late ? b : 'bz;
endmodule

module marker(input c, n, s, d, output reg q);
  always @(posedge c or negedge n or posedge s)
    if (!n) q <= 0;
    else if (s) q <= 1;
    else q <= d;
endmodule
