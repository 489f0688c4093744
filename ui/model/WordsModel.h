#pragma once

#include "core/circuit/Circuit.h"
#include "core/circuit/Numbers.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

struct WordList {
    CircuitPtr circuit;
    std::vector<Slice> words;
};

/// Signals of the design by name, with their values as numbers. The value of an input or a register can be typed.
class WordsModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Name, Value };

    explicit WordsModel(QObject* parent = nullptr);

    void setList(WordList list) { resetTo(m_list, std::move(list)); }
    [[nodiscard]] const WordList& list() const { return m_list; }
    /// By gate of `circuit`; may be null.
    void setValues(CircuitPtr circuit, std::shared_ptr<const std::vector<bool>> values);
    void setRadix(Radix radix);
    /// Types the opposite of a single bit's value. False for any other row.
    bool toggle(int row);

    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The command that sets what was typed.
    void typed(const std::string& command);

protected:
    [[nodiscard]] std::size_t size() const override { return m_list.words.size(); }
    [[nodiscard]] QString toolTip(int row, int column) const override;
    [[nodiscard]] std::optional<Tone> tone(int row, int column) const override;
    [[nodiscard]] QString editText(int row, int column) const override;

private:
    [[nodiscard]] const Design& design() const { return m_list.circuit->design(); }
    [[nodiscard]] bool canBeSet(int row) const { return design().canBeSet(m_list.words[row]); }
    [[nodiscard]] bool hasValues() const;
    [[nodiscard]] std::optional<Bits> bitsOf(int row) const;
    [[nodiscard]] QString kindOf(int row) const;
    void announceValues();

    WordList m_list;
    CircuitPtr m_valued;
    std::shared_ptr<const std::vector<bool>> m_values;
    Radix m_radix = Radix::Hex;
};

} // namespace fraig::ui
