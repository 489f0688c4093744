// Nameless operators on both sides of a multiplier, and the same sum twice.
module filter(input clk, input [5:0] a, input [5:0] b, input [2:0] gain, input mute, output reg [11:0] level,
              output [6:0] sum, output [6:0] again, output louder);
  assign sum = a + b;
  assign again = a + b;
  assign louder = (a ^ b) > level;
  always @(posedge clk)
    if (!mute) level <= (a - b) * gain + (level >> gain);
endmodule
