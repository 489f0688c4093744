# Fraig Explorer journal, version 1
# input 77 1798125151009966900 "/saved work/design.blif"
# input 77 1798125151009966900 "/saved work/design.blif"
CIRImport "/saved work/design.blif" -Top m -Replace
CIRBAlance
CIRSWeep
CIRUndo 1
