CIRImport "/saved work/machine.v" -Top machine -Parameter W=6 -Replace
CIRREPair -Gate 100 2 !3
CIRBAlance
CIRREWrite
CIRBLocks -Group mine 60-120
