// A stack machine with a memory, an instance, and more registers than one view holds.
module adder(input [7:0] x, input [7:0] y, input minus, output [7:0] result);
  assign result = minus ? x - y : x + y;
endmodule

module stack(input clk, input rst_n, input bus_valid, input [9:0] bus_word, output bus_ready, output reg [7:0] shown,
             output [15:0] elapsed);
  localparam WAIT = 0, RUN = 1, SHOW = 2;
  reg [1:0] phase;
  reg [7:0] slots [0:3];
  reg [1:0] slot_top;
  reg [1:0] fetch_code;
  reg [7:0] fetch_value;
  reg [15:0] count_cycles, count_steps;
  wire [7:0] total;
  wire slot_full = slot_top == 3;
  adder alu(slots[slot_top], fetch_value, fetch_code[0], total);
  assign bus_ready = phase == WAIT && !slot_full;
  assign elapsed = count_cycles - count_steps;

  always @(posedge clk)
    if (bus_valid && bus_ready) begin
      fetch_code <= bus_word[9:8];
      fetch_value <= bus_word[7:0];
    end

  always @(posedge clk)
    if (phase == RUN) slots[slot_top] <= fetch_code[1] ? total : fetch_value;

  always @(posedge clk)
    if (!rst_n) begin
      phase <= WAIT;
      slot_top <= 0;
      count_cycles <= 0;
      count_steps <= 0;
    end else begin
      count_cycles <= count_cycles + 1;
      case (phase)
        WAIT: if (bus_valid) phase <= RUN;
        RUN: begin
          phase <= SHOW;
          count_steps <= count_steps + 1;
          if (fetch_code == 1) slot_top <= slot_top + 1;
        end
        default: begin phase <= WAIT; shown <= total; end
      endcase
    end
endmodule
