#pragma once

#include "core/history/Order.h"

#include <QCoreApplication>

#include <filesystem>
#include <vector>

namespace fraig::ui {

/// Something to do next, as the guide offers it.
struct Move {
    /// The step that it makes; a miter stands for a comparison, which makes none.
    StepKind kind = StepKind::Sweep;
    /// The pattern file of a simulation, or the other circuit of a comparison. Empty for random patterns, or for a
    /// check against the original.
    std::filesystem::path file = {};
    /// It is all of Compress, and not that one pass.
    bool compresses = false;
};

struct Example {
    std::filesystem::path file;
    /// One of resources/icons.
    const char* icon = nullptr;
    QString title;
    /// A line for the start page.
    QString summary;
    /// What to look for, once it is open.
    QString lesson;
    std::vector<Move> moves;
};

/// The circuits that are built in. They are unpacked into real files, so that a saved dofile can read them again.
class Examples {
    Q_DECLARE_TR_FUNCTIONS(Examples)

public:
    [[nodiscard]] static std::vector<Example> all();
    [[nodiscard]] static std::filesystem::path folder();
    /// Writes every file that is missing or was altered. Throws Error.
    static void unpack();
};

} // namespace fraig::ui
