#include "tests/bench/view/Screens.h"

#include "core/aiger/AigerReader.h"
#include "core/import/Import.h"
#include "tests/ui/layout/Shapes.h"
#include "ui/layout/Arrange.h"
#include "ui/model/Wording.h"

#include <fmt/format.h>

namespace fraig::ui::bench {
namespace {

std::string figuresOf(const LayoutPtr& layout) {
    if (!layout || layout->sheets.size() != 1)
        return "-";
    const Tangle tangle = tangleOf(*layout);
    return fmt::format("{:4.0f}% {:5} {:7}", 100 * zoomOf(*layout), tangle.crossings, tangle.length);
}

void reportScreen(const std::filesystem::path& file) {
    Progress progress;
    const bool isAiger = file.extension() == ".aag" || file.extension() == ".aig";
    const LayoutPtr shown = test::firstScreenOf(isAiger ? readAiger(file, progress) : importDesign({{file}}, progress));
    const Arrangement ours = arrange(shown->diagram, progress);
    HelperOutcome outcome = HelperOutcome::Done;
    const LayoutPtr dots = arrangeByGraphviz(
        ours, Helper::find(), [] {}, outcome);
    fmt::print("{:24} {:7}   {:>19}   {:>19}   {}\n", file.filename().string(), shown->diagram->size(),
               figuresOf(ours.layout), figuresOf(dots), shown->engine == Layout::Engine::Graphviz ? "dot" : "ours");
}

} // namespace

bool reportScreens(const QStringList& files) {
    fmt::print("Zoom, crossings and wire length\n{:24} {:7}   {:>19}   {:>19}   shown\n", "design", "symbols", "ours",
               "dot");
    try {
        for (const QString& file : files)
            reportScreen(toPath(file));
    } catch (const std::runtime_error& error) {
        fmt::print(stderr, "{}\n", error.what());
        return false;
    }
    return true;
}

} // namespace fraig::ui::bench
