CIRRead "/saved work/circuit.aag" -Replace
CIRSET seed 9
CIRSIMulate -File "/saved work/some.pat"
CIRSIMulate -Random
CIREFFort 200000
CIRFraig
CIRSWeep
CIRMiter "/saved work/circuit.aag" -Current -Order
CIROPTimize
CIRSTRash
