CIRImport "/saved work/design.blif" -Top m -Replace
CIRMiter "/saved work/circuit.aag" -Current -Order
CIROPTimize
CIRSTRash
CIRSET seed 9
CIRSIMulate -Random
CIREFFort 200000
CIRFraig
CIRSWeep
