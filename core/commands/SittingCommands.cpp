#include "core/commands/Commands.h"

#include "core/base/Text.h"
#include "core/base/Workers.h"
#include "core/commands/CommandTable.h"

#include <sys/resource.h>

#include <algorithm>

namespace fraig::command {
namespace {

struct NamedEffort {
    std::string_view option;
    Effort effort;
};
constexpr std::array<NamedEffort, 4> namedEfforts = {
    {{"-Low", Effort::Low}, {"-Medium", Effort::Medium}, {"-High", Effort::High}, {"-Super", Effort::Super}}};

double secondsOf(const timeval& time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

} // namespace

void effort(Context& context) {
    Arguments& arguments = context.arguments;
    Effort& current = context.workspace.settings.effort;
    if (arguments.empty()) {
        const auto* const named = std::ranges::find(namedEfforts, current, &NamedEffort::effort);
        context.out.line("Effort: {} a pair{}", counted(conflicts(current), "conflict"),
                         named == namedEfforts.end() ? "" : fmt::format(" ({})", named->option.substr(1)));
        return;
    }
    const auto* const named = std::ranges::find_if(
        namedEfforts, [&](const NamedEffort& entry) { return arguments.takeOption(entry.option); });
    if (named == namedEfforts.end() && !parseNumber(arguments.peek()))
        arguments.refuseAsIllegal();
    current = named != namedEfforts.end() ? named->effort : static_cast<Effort>(arguments.takeNumber(1, UINT32_MAX));
    arguments.finish();
}

void set(Context& context) {
    Arguments& arguments = context.arguments;
    Settings& settings = context.workspace.settings;
    const bool all = arguments.empty();
    const bool seed = arguments.takeOption("Seed");
    if (!all && !seed && !arguments.takeOption("Threads"))
        arguments.refuseAsIllegal();
    if (arguments.empty()) {
        if (all || seed)
            context.out.line("seed {}", settings.seed);
        if (!seed)
            context.out.line("threads {}{}", settings.threads,
                             settings.threads == 0 ? fmt::format(" (automatic: {})", Workers(0).size()) : "");
    } else if (seed) {
        settings.seed = arguments.takeNumber(0, UINT64_MAX);
    } else {
        settings.threads = static_cast<unsigned>(arguments.takeNumber(0, limits::threads));
    }
    arguments.finish();
}

void dofile(Context& context) {
    context.dofile = context.arguments.takePath();
    context.arguments.finish();
}

void help(Context& context) {
    if (context.arguments.empty()) {
        for (const Command& entry : commandTable())
            context.out.line("{:<13}{}", fmt::format("{}:", entry.name), entry.summary);
        context.out.line("Hint: The capitals are the shortest spelling. HELp <command> shows a command's options.");
        return;
    }
    const Command* const entry = findCommand(context.arguments.takeText());
    if (entry == nullptr)
        context.arguments.refuseLast("HELp alone lists the commands.");
    context.arguments.finish();
    context.out.line("{}\n  {}", usageOf(*entry), entry->summary);
}

void history(Context& context) {
    const std::vector<std::string>& lines = context.sitting.lines;
    const std::size_t count = context.arguments.empty() ? lines.size() : context.arguments.takeNumber(0, UINT32_MAX);
    context.arguments.finish();
    for (std::size_t index = lines.size() - std::min(count, lines.size()); index < lines.size(); ++index)
        context.out.line("{:>4}: {}", index, printable(lines[index]));
}

void quit(Context& context) {
    const bool force = context.arguments.takeOption("-Force");
    if (!context.arguments.empty())
        context.arguments.refuseNext();
    context.sitting.quit = force || context.host.confirmQuit();
}

void usage(Context& context) {
    bool time = false;
    bool memory = false;
    while (!context.arguments.empty()) {
        if (context.arguments.takeOption("-All", time || memory))
            time = memory = true;
        else if (context.arguments.takeOption("-Time", time))
            time = true;
        else if (context.arguments.takeOption("-Memory", memory))
            memory = true;
        else
            context.arguments.refuseNext();
    }
    rusage used{};
    ::getrusage(RUSAGE_SELF, &used);
    if (time || !memory) {
        const double total = secondsOf(used.ru_utime) + secondsOf(used.ru_stime);
        context.out.line("Period time used : {:.2f} seconds",
                         total - std::exchange(context.sitting.lastUsageSeconds, total));
        context.out.line("Total time used  : {:.2f} seconds", total);
    }
    if (memory || !time)
        context.out.line("Total memory used: {:.1f} M Bytes", static_cast<double>(used.ru_maxrss) / 1024);
}

} // namespace fraig::command
