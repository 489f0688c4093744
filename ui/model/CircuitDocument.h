#pragma once

#include "core/commands/Interpreter.h"

#include <QObject>
#include <QString>

#include <memory>

namespace fraig::ui {

/// What differs from the state that the last change signal announced.
struct DocumentChange {
    /// The current step is another one.
    bool step = false;
    /// That step was just made by a command, not reached by undo or redo.
    bool fresh = false;
    /// The current circuit is another object.
    bool circuit = false;
    /// It does not share its gates with the last one, so every Gate held so far is meaningless.
    bool numbering = false;
    bool simulation = false;
    bool settings = false;
};

/// One CIRSHow in flight. The command waits until finish() is called or it is stopped.
class ShowJob {
public:
    virtual ~ShowJob() = default;
    [[nodiscard]] virtual const ShowRequest& request() const = 0;
    /// An empty message means success; otherwise it is the whole line, starting "Error: ".
    virtual void finish(const std::string& error) = 0;
};

/// Owns the interpreter, runs commands in order on a worker thread, and signals what they changed. Everything here is
/// used on the GUI thread.
class CircuitDocument : public QObject {
    Q_OBJECT

public:
    explicit CircuitDocument(QObject* parent = nullptr);
    ~CircuitDocument() override;

    /// Echoes the line and queues it.
    void run(const QString& command);
    /// Cancels the running command and drops the queued ones.
    void stop();
    [[nodiscard]] bool isBusy() const;

    /// As of the last change signal.
    [[nodiscard]] const Workspace& workspace() const;
    [[nodiscard]] const History& history() const { return workspace().history; }
    /// Null before the first read.
    [[nodiscard]] std::shared_ptr<const Step> step() const { return history().current(); }
    [[nodiscard]] CircuitPtr circuit() const { return history().empty() ? nullptr : step()->circuit; }

signals:
    void changed(const fraig::ui::DocumentChange& change);
    void busyChanged(bool busy);
    /// Comes after the change signals of the commands before it.
    void showRequested(const std::shared_ptr<fraig::ui::ShowJob>& job);
};

} // namespace fraig::ui
