// A small ALU with an accumulator, for the manual's pictures.

module ripple_adder(input [7:0] x, input [7:0] y, input carry_in, output [7:0] total, output carry_out);
  wire [8:0] carry;
  assign carry[0] = carry_in;
  assign total = x ^ y ^ carry[7:0];
  assign carry[8:1] = x & y | (x ^ y) & carry[7:0];
  assign carry_out = carry[8];
endmodule

module rotator(input [7:0] data, input [1:0] places, output [7:0] turned);
  wire [7:0] by_one = places[0] ? {data[6:0], data[7]} : data;
  assign turned = places[1] ? {by_one[5:0], by_one[7:6]} : by_one;
endmodule

module alu(input clk, input load, input op, input [7:0] a, input [7:0] b, input carry_in,
           output [7:0] result, output carry, output reg [7:0] acc);
  wire [7:0] sum, rotated;
  ripple_adder add(a, b, carry_in, sum, carry);
  rotator rotate(a, b[1:0], rotated);
  assign result = op ? rotated : sum;
  always @(posedge clk)
    if (load)
      acc <= result;
endmodule
