#include "core/base/Identifiers.h"

#include "core/base/Text.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig {
namespace {

/// Those of SystemVerilog too, since many tools read any file as that.
bool isVerilogKeyword(std::string_view name) {
    static const std::vector<std::string_view> list = blankSeparated(
        "accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin "
        "bind "
        "bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos "
        "config "
        "const constraint context continue cover covergroup coverpoint cross deassign default defparam design disable "
        "dist do edge else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup "
        "endinterface endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask "
        "enum event eventually expect export extends extern final first_match for force foreach forever fork forkjoin "
        "function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies "
        "import "
        "incdir include initial inout input inside instance int integer interconnect interface intersect join join_any "
        "join_none large let liblist library local localparam logic longint macromodule matches medium modport module "
        "nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed "
        "parameter pmos posedge primitive priority program property protected pull0 pull1 pulldown pullup "
        "pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg "
        "reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime "
        "s_until s_until_with scalared sequence shortint shortreal showcancelled signed small soft solve specify "
        "specparam static string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on "
        "table "
        "tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior "
        "trireg "
        "type typedef union unique unique0 unsigned until until_with untyped use uwire var vectored virtual void wait "
        "wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor");
    return std::ranges::binary_search(list, name);
}

} // namespace

// Preprocessors act on backticks, quotes and comments even within an escaped name, so those cannot stay.
std::string Identifiers::cleaned(std::string_view name) const {
    const std::string_view banned = m_format == Format::Verilog ? "`\"" : "#=\\";
    std::string plain;
    for (std::size_t at = 0; at < name.size(); at += std::max<std::size_t>(1, blankLength(name.substr(at)))) {
        const bool opensComment =
            m_format == Format::Verilog && plain.ends_with('/') && (name[at] == '/' || name[at] == '*');
        const bool isBanned =
            blankLength(name.substr(at)) > 0 || isControl(name[at]) || banned.find(name[at]) != std::string_view::npos;
        plain += isBanned || opensComment ? '_' : name[at];
    }
    return plain.empty() ? "_" : plain;
}

std::string Identifiers::escaped(std::string name) const {
    const bool isPlain = !isDigit(name[0]) && !isVerilogKeyword(name) && std::ranges::all_of(name, [](char byte) {
        return isLetter(byte) || isDigit(byte) || byte == '_';
    });
    return isPlain || m_format == Format::Blif ? std::move(name) : '\\' + name + ' ';
}

std::string Identifiers::take(std::string_view wanted) {
    std::string name = cleaned(wanted);
    while (!m_taken.insert(name).second)
        name += fmt::format("_{}", m_taken.size());
    return escaped(std::move(name));
}

} // namespace fraig
