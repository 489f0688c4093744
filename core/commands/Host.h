#pragma once

#include "core/base/Error.h"
#include "core/check/Verdicts.h"
#include "core/diagnose/Diagnosis.h"
#include "core/explain/Explanation.h"
#include "core/history/History.h"

namespace fraig {

/// What CIRValue has set, and the window shows.
struct InputValues {
    std::weak_ptr<const Frame> frame;
    Pattern pattern;
};

/// What CIRBLocks -Group has made in one read.
struct NamedGroups {
    std::weak_ptr<const Frame> frame;
    structure::Groups groups;

    bool operator==(const NamedGroups& other) const { return groups == other.groups; }
};

/// Everything that commands change. A value: a command works on a copy, so one that fails changes nothing.
struct Workspace {
    History history;
    Settings settings;
    /// The circuit that was last written to a file whole.
    std::weak_ptr<const Circuit> saved;
    /// Null until some are set. Each setting is another object.
    std::shared_ptr<const InputValues> values;
    std::vector<NamedGroups> namedGroups;
    /// The latest, or null. Its fixes are for the very circuit that it was of.
    diagnosis::DiagnosisPtr diagnosis;
    /// Where the latest check ran out of effort, or null.
    std::shared_ptr<const Stuck> stuck;

    /// Those of the current circuit.
    [[nodiscard]] structure::Groups groups() const;
    void setGroups(std::vector<structure::Group> groups);
    /// The cells and blocks of the current circuit. Throws Cancelled.
    [[nodiscard]] structure::CoverPtr cover(const Progress& progress) const;
    /// The commands that lead to a step of the current circuit, and those that make its groups.
    [[nodiscard]] std::string dofile(std::size_t last) const;

    /// The values, if they are for the current circuit; otherwise null.
    [[nodiscard]] const Pattern* pattern() const;
    /// The current circuit is neither a file's as read nor the last one saved.
    [[nodiscard]] bool hasUnsavedChanges() const;
    /// The undone steps that the next new step would replace, if they lead to a circuit that is in no file; else 0.
    [[nodiscard]] std::size_t unsavedUndoneSteps() const;
};

enum class Stream : std::uint8_t {
    Output,
    Error,
    /// A dofile's line, after the prompt.
    Echo,
};

enum class Paper : std::uint8_t { None, A4, Letter };

struct PictureOptions {
    bool visibleOnly = false;
    /// With a legend.
    bool caption = false;
    Paper paper = Paper::None;

    bool operator==(const PictureOptions&) const = default;
};

/// What one symbol of the drawing stands for.
enum class Level : std::uint8_t { Blocks, Cells, Gates };

struct ShowRequest {
    /// None for the whole circuit, or with `picture` for the view as it is.
    std::vector<Gate> gates;
    std::optional<std::uint32_t> faninLevels;
    std::optional<std::uint32_t> fanoutLevels;
    std::optional<Level> level;
    /// Ends in .svg, .png, .pdf or .dot, in any case.
    std::optional<std::filesystem::path> picture;
    PictureOptions options;
    /// Asked from a dofile: return only when the final layout is on screen.
    bool wait = false;
};

/// Lines that take a comparison further, from the current step.
struct FollowUps {
    std::string miter;
    /// Empty unless a file was compared with the open circuit.
    std::string diagnose;
};

/// The program around an interpreter: the terminal or the window. Called on the thread that runs the command.
class Host {
public:
    virtual ~Host() = default;

    /// Whole lines, often many at once. The bytes are UTF-8, except for names in a legacy code page.
    virtual void write(Stream stream, std::string_view text) = 0;
    /// A command changed the workspace. Called after each such line of a dofile.
    virtual void changed(const Workspace& /*workspace*/) {}
    /// A command failed; the error was already written.
    virtual void failed(const Error& /*error*/) {}
    /// CIRPROve answered.
    virtual void comparedSignals(const SignalComparison& /*comparison*/) {}
    /// A person is waiting for the output, so a difference is worth telling before the other outputs are settled.
    [[nodiscard]] virtual bool isWatched() const { return false; }
    /// CIRCec answered, or has its first difference.
    virtual void comparedCircuits(const CircuitComparison& /*comparison*/, const FollowUps& /*followUps*/) {}
    /// CIRDiagnose answered.
    virtual void diagnosed(const diagnosis::DiagnosisPtr& /*diagnosis*/) {}
    /// CIREXplain answered.
    virtual void explained(const explain::ExplanationPtr& /*explanation*/) {}
    /// Quit without -Force.
    [[nodiscard]] virtual bool confirmQuit() { return true; }
    /// CIRSHow. Throws Error on failure.
    virtual void show(const ShowRequest& request);
};

} // namespace fraig
