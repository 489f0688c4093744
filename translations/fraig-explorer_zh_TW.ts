<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>Sweep: leftovers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gates that no output uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each gate is an AND, and a bubble inverts a pin. The faded gates lead to no output, so they cannot matter. Sweep removes them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimize: constants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tied-off select folds a multiplexer away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This multiplexer&apos;s select is tied to the constant, and two more gates read one signal twice. Optimize applies x·1 = x, x·0 = 0, x·x = x and x·!x = 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strash: twins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One merge uncovers the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This full adder builds a XOR b twice. Strash merges gates that have the same two fanins, and each merge can make two later gates twins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate: lookalikes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More patterns split the groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gates that agree on every pattern so far form an FEC group. Simulate two patterns, then a few more, and watch the groups split.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fraig: same function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different gates, one function.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both outputs are the majority of a, b and c, built in ways that Strash cannot match. Simulate finds the likeness, and Fraig proves it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fraig: a false candidate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation is fooled; SAT is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This lock opens for one 28-bit code. Random patterns will miss it, so the output will look like the constant 0. That is why Fraig proves before it merges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every pass: two adders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ripple carry meets carry lookahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two 3-bit adders of different design share their inputs. Run the passes in turn, or press Auto, and they collapse into one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare: find the bug</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two adders that should be equal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This 3-bit adder is right. A faster rewrite of it has one wrong pin. Compare the two to get an input pattern that shows the bug.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileDialog</name>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GateReport</name>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No longer in the circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before it was removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What becomes of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Truth table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>toggle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fanins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fanouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FEC group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file uses this signal but never defines it. It counts as 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No output depends on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, now undone, removes %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 removed %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing stands for it now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stands for it now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unused gates are not simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The last %Ln pattern(s), the first rightmost. Click a digit to see it on the wires.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>It depends on more than six inputs.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>This is the circuit as the file has it. Each gate is an AND, and a bubble inverts a pin. Run the passes from left to right, or press Auto.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A miter feeds two circuits the same inputs and XORs each pair of outputs, so an output is 1 exactly when they disagree. Undo leads back to your circuit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep removed nothing: every gate leads to an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Sweep removed %Ln gate(s) that no output uses. Click a row under Changes to see where a gate was.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Optimize removed nothing: no gate reads a constant, or one signal twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Optimize removed %Ln gate(s) that read a constant, or one signal twice. Click a row under Changes to see which rule applied.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Strash removed nothing: no two gates have the same fanins. Gates may still compute the same function, which simulation can show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Strash removed %Ln gate(s) that had the same fanins as another. Click a row under Changes to see the twins side by side.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Simulation told all gates apart, so there is no FEC group. Fraig can still merge a gate that equals an input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Every input pattern was simulated, leaving %Ln FEC group(s). Gates with the same badge are always equal, or always opposite (!), and Fraig will merge them.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Simulation left %Ln FEC group(s). Gates with the same badge were equal, or opposite (!), on all %1 patterns. That is a hint, not a proof: Fraig decides.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Fraig proved and merged %1, refuted %2 and left %3 undecided.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>Joins two sentences.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undecided pairs stay apart; Proofs offers to retry them with more effort.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a refuted pair under Proofs to see the pattern that simulation missed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gates that only fed a merged gate are now unused, and stay until Sweep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two gates compute the same function.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the gates that no output uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove trivial gates: x·1 = x, x·0 = 0, x·x = x, x·!x = 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structural hashing: merge gates that have the same two fanins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate patterns, and group the gates that none tells apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove or refute each FEC group, and merge what is proved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove that two circuits have the same outputs for every input pattern.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HelpDialogs</name>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left, Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow a wire to a fanin or a fanout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom about the pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a gate to the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up, Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall a command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complete a command, an option or a path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove the group or pair, or toggle the input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And-Inverter Graphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any logic can be built from two-input AND gates and inverters. An inverter is drawn as a bubble on a pin, and written as ! before an ID. A gate&apos;s &lt;i&gt;fanins&lt;/i&gt; are the two signals that it reads; its &lt;i&gt;fanouts&lt;/i&gt; are the gates that read it. Gate 0 is the constant 0, so !0 is 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cheap passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;b&gt;Sweep&lt;/b&gt; removes gates that no output uses. &lt;b&gt;Optimize&lt;/b&gt; removes gates that read a constant, or one signal twice. &lt;b&gt;Strash&lt;/b&gt; merges gates that have the same fanins. All three look only at structure, so they miss gates that compute one function in two ways.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation guesses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;b&gt;Simulate&lt;/b&gt; applies many input patterns. Two gates that differ on one pattern, and agree on another, can never be merged. Those that are left form groups of &lt;i&gt;functionally equivalent candidates&lt;/i&gt; (FEC). More patterns can split a group, but never join two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SAT decides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;b&gt;Fraig&lt;/b&gt; asks a SAT solver for a pattern on which two candidates differ. If there is none, they are &lt;i&gt;proved&lt;/i&gt; equal and one replaces the other. If there is one, the pair is &lt;i&gt;refuted&lt;/i&gt;, and that &lt;i&gt;counter-example&lt;/i&gt; is simulated to split other groups too. If the solver runs out of effort, the pair is &lt;i&gt;undecided&lt;/i&gt; and both gates stay. Working from the inputs to the outputs lets each merge simplify the proofs after it. The result is a &lt;i&gt;functionally reduced&lt;/i&gt; AIG: a FRAIG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing circuits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A &lt;i&gt;miter&lt;/i&gt; feeds two circuits the same inputs and XORs each pair of outputs. The circuits are equivalent exactly when every XOR is the constant 0, which the same method proves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How FRAIG Works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fraig Explorer %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See how an And-Inverter Graph is optimised, step by step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Libraries and their licences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each licence&apos;s full text comes with the library&apos;s package, under /usr/share/doc.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command language follows the fraig program of the DSnP course at National Taiwan University. The Chinese translation was made by a language model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Fraig Explorer</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Removed gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AND</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undefined signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bad state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Justice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fairness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constant 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constant 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>always 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>always 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>opposite of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equal to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no output uses it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one fanin is always 1, so it passes on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one fanin is always 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both fanins are %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its fanins are opposites, so it is always 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>same fanins as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, evident after earlier merges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, proved by truth table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, proved by simulating every pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, proved by SAT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fraig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a circuit first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Simulate first: it finds the candidates that Fraig proves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Fraig first: the circuit has been simulated, and its FEC groups are waiting to be proved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Optimize or Fraig first: Strash has already merged all that it can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Truth table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SAT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::ChangesModel</name>
    <message>
        <source>Gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The removed gate, and the signal that its readers read instead. ! means inverted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why it went</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gate %1 was removed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its readers now read %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::ChangesPanel</name>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show B&amp;efore the Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pla&amp;y Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the circuit that this step was given, with the removed gates marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame the gates of the change before this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame the gates of the next change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Walk through the changes one by one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 found nothing to remove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Sweep, Optimize, Strash or Fraig to see which gates go, and why.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::ChecksPanel</name>
    <message>
        <source>Checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Prove, Compare With or Check Against the Original to see which signals are equal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are different. The wires now show a pattern that tells them apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two circuits disagree at %1. The wires of their miter show a pattern that makes its XOR 1. Undo leads back to your circuit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports were paired by name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports were paired by position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a difference to see it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::ConsoleInput</name>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a command. Tab completes it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::ConsoleOutput</name>
    <message>
        <source>Console output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>… lines left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every button prints its command here. Type HELp below to list them all.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::Docks</name>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FEC groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proofs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::FecModel</name>
    <message>
        <source>The group&apos;s number, as on the drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A member marked ! was the opposite of the first on every pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the group that the last simulation split this one from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gate 0 is the constant: these gates never changed their value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split from group %1 of the step before, which had %2 members.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::FecPanel</name>
    <message>
        <source>The table would overwrite a file that was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FEC groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove &amp;Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export FEC &amp;Groups…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a group, then prove or refute each member against the first. Nothing is merged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the listed groups as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>12: a member&apos;s ID starts with 12
!: has an inverted member
&gt;3: has more than 3 members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export FEC Groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln group(s) of %1 gates in all.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The new patterns split no group.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The new patterns split %Ln group(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Now in no group: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No group matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation told all gates apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Simulate to find functionally equivalent candidates (FEC): gates that no pattern tells apart.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::FileActions</name>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Verilog, BLIF or BENCH…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as &amp;Dofile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ru&amp;n Dofile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare With…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read an AIGER file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the current step&apos;s circuit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AIGER circuits (*.aag *.aig *.aag.gz *.aig.gz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dofiles (*.do)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verilog, BLIF and BENCH (*.v *.sv *.blif *.bench)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The circuit has changes that are not in any file. Save them first?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ASCII AIGER (*.aag)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary AIGER (*.aig)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::FindField</name>
    <message>
        <source>Find ID or name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a gate by ID or name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching gates</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::GateListModel</name>
    <message>
        <source>Gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click an input to toggle it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::InspectorPanel</name>
    <message>
        <source>Prove &amp;Two Selected Gates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl-click two gates, then ask whether they are equal, opposite or different.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a gate to see its fanins, fanouts, values and truth table, or find one that is gone to see what became of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::LeftoverPairsModel</name>
    <message>
        <source>Not merged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undecided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>refuted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver ran out of effort. The two may or may not be equal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They agreed in simulation, but another pattern tells them apart. Double-click to see that pattern on the wires.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::MainWindow</name>
    <message>
        <source>Show the Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gate has the ID or name “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Miter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1[*] – Fraig Explorer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fraig Explorer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find Gate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear Console</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;anels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Effort and Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set them in the Proofs panel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;How FRAIG Works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console &amp;Commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Fraig Explorer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::NoticeBar</name>
    <message>
        <source>Close This Message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::Notices</name>
    <message>
        <source>G&amp;uide</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::PassActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate &amp;with File or Log…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Check Against the Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Optimize</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stras&amp;h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Si&amp;mulate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fraig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel the running command. The circuit stays as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the running command, or press Stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate the patterns of a file, or keep a log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run all the passes, again and again, until nothing changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prove that this step has the same outputs as the circuit that was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go back one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no earlier step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go forward one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no later step.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::PatternChooser</name>
    <message>
        <source>&amp;Values on Wires</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show 0 or 1 on every wire. Click an input to toggle it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated pattern on the wires</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern –</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Put one of the last %Ln simulated pattern(s) on the wires.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Run Simulate first, to have patterns to choose from.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::ProofsPanel</name>
    <message>
        <source>Pairs that were not merged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the SAT solver may work on one pair before it gives up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same random patterns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Super</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conflicts for each pair: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Fraig to see what was proved, refuted and left undecided, and by which method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pair is left over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure: after earlier merges the two have the same fanins.
Truth table: they agree on every value of a few signals that both depend on.
Simulation: every pattern was tried, or a further pattern told them apart.
SAT: the solver looked for a pattern on which they differ.
SAT calls: %1. Conflicts: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retry with effort %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refuted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undecided: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::SignalsPanel</name>
    <message>
        <source>Filter by name or ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gates with a floating fanin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gates that nothing reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a circuit to list its inputs and outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The circuit has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::SimulateDialog</name>
    <message>
        <source>Patterns from a &amp;file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write each pattern and its outputs to a &amp;log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Random patterns, for as long as they pay off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One digit for each input, such as 0110, on each line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Simulate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulation log (*.log)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::StartPage</name>
    <message>
        <source>Start page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Circuit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or drop an AIGER, Verilog, BLIF or BENCH file on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learn from an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fraig Explorer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an And-Inverter Graph, run a pass, and see which gates go and why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No circuit is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln input(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln latch(es)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln output(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln property signal(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln AND(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln level(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln undefined signal(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rewiring…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::StepsChart</name>
    <message>
        <source>Chart of the number of ANDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANDs after each step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANDs: %1% fewer than at first</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::StepsModel</name>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ANDs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This step&apos;s circuit was released to save memory, so it cannot be shown again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone. Running a pass now replaces this step.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::StepsPanel</name>
    <message>
        <source>levels %1 · %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each read, pass and simulation will be listed here. Click one to go back to it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fraig::ui::VerdictsModel</name>
    <message>
        <source>Compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are different: there is a pattern that tells them apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are undecided: the solver ran out of effort.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are opposite: proved for every input pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are equal: proved for every input pattern.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 equal, %2 different, %3 undecided.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members against the group&apos;s first: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not equivalent. Outputs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undecided. Outputs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent. Outputs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>different</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undecided</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>opposite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter-example, the first input leftmost: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
