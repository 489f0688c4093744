#pragma once

#include "ui/graph/Viewport.h"
#include "ui/layout/LayoutService.h"

namespace fraig::ui {

/// Decides what the viewport shows: follows the document and the view state, asks for layouts, and remembers the
/// views for Back and Forward.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(CircuitDocument& document, ViewState& state, Viewport& viewport, QObject* parent = nullptr);

    /// What is drawn or about to be, with roots that exist in circuit().
    [[nodiscard]] const Subject& subject() const { return m_subject; }
    /// Null before the first read.
    [[nodiscard]] const CircuitPtr& circuit() const { return m_circuit; }
    /// The viewport holds the last word on subject(): no layout is on its way.
    [[nodiscard]] bool isSettled() const { return m_settled; }
    /// One line on why the drawing is not the best there could be, or empty.
    [[nodiscard]] const QString& notice() const { return m_notice; }
    [[nodiscard]] LayoutService& layouts() { return m_layouts; }

    void focusOn(const Focus& focus);
    /// Changes the present cones without adding a view to go back to.
    void setDepths(std::uint32_t faninLevels, std::uint32_t fanoutLevels);
    void expand(const Expansion& expansion);

    /// Holds for this and all later views of the circuit. Until then each has the most detailed that is legible.
    void setLevel(Level level);
    /// Lays the view out with no regard to earlier ones.
    void tidy();
    /// The same if that can change anything, at the given level, or the one set last, or else that of gates.
    void drawAfresh(std::optional<Level> level);
    /// Opens or closes an item of the chart on show.
    void toggle(ItemIndex item);
    /// The open blocks round the place that was last opened or gone to, from the outermost.
    [[nodiscard]] std::vector<structure::BlockId> path() const;
    /// Closes all that is inside the block.
    void goUpTo(structure::BlockId block);
    [[nodiscard]] bool canGoBack() const { return m_place > 0; }
    [[nodiscard]] bool canGoForward() const { return m_place + 1 < m_trail.size(); }
    void back();
    void forward();

signals:
    /// Any of the above may be different.
    void changed();

private:
    struct View {
        Subject subject;
        /// Where the camera was when the view was left, unless it was fitted.
        std::optional<Camera> camera;
        /// The camera means nothing on another circuit's layout.
        std::weak_ptr<const Circuit> circuit;
    };
    /// Where the camera goes when the next layout comes.
    enum class Arrival : std::uint8_t { Keep, Fit, Restore };

    [[nodiscard]] static View firstView() { return {{{}, {}, std::nullopt}, {}, {}}; }
    void visit(Subject subject, Arrival arrival);
    void goTo(std::size_t place, Arrival arrival);
    /// That of the close-up, or else of the present place in the trail.
    [[nodiscard]] Subject& wanted();
    void followCloseUp();
    void refresh();
    void request(bool keepsOrder);
    void showBlock(structure::BlockId block, bool opened);
    void frameBlockIfReady();
    [[nodiscard]] Subject resolved(Subject subject) const;
    void receive(const LayoutResult& result);
    [[nodiscard]] std::optional<Camera> cameraFor(const Drawing& drawing) const;
    [[nodiscard]] Marks marksFor(const Drawing& drawing);
    void frame(const std::vector<Gate>& gates);
    void frameIfReady();
    [[nodiscard]] static QString explain(HelperOutcome outcome);

    CircuitDocument& m_document;
    ViewState& m_state;
    Viewport& m_viewport;
    LayoutService m_layouts;

    std::vector<View> m_trail = {firstView()};
    std::size_t m_place = 0;
    CircuitPtr m_circuit;
    Subject m_subject;
    Arrival m_arrival = Arrival::Fit;
    /// The viewport's layout is of m_circuit and m_subject.
    bool m_current = true;
    bool m_settled = true;
    QString m_notice;
    /// Kept until the final layout is there.
    std::shared_ptr<const std::vector<Gate>> m_toFrame;
    std::optional<Gate> m_expanded;
    struct WantedBlock {
        structure::BlockId id = 0;
        /// Otherwise it stays as it is.
        bool opens = false;
    };
    /// To be framed once it is drawn.
    std::optional<WantedBlock> m_wantedBlock;
    structure::BlockId m_lastBlock = 0;
    std::optional<Level> m_chosenLevel;
    structure::Groups m_groups;
    /// A close-up lies over the trail, and is no part of it.
    explain::ExplanationPtr m_closeUp;
    Subject m_closeUpSubject;
    /// Its old and new gates, if it is of an edit.
    std::shared_ptr<const ChangeIndex> m_closeUpChanges;
    /// The next layouts owe nothing to earlier ones, until one has arrived.
    bool m_afresh = false;
    std::shared_ptr<const ChangeIndex> m_changes;
};

} // namespace fraig::ui
