#pragma once

#include "core/circuit/Literal.h"
#include "core/cuts/Truth4.h"

#include <span>
#include <string_view>

namespace fraig::restructure {

/// Small circuits for every function of four variables.
///
/// Forms.inc has a line for each class of functions, and on it a word for each form, smallest first. Each two letters
/// are an AND: a to d are the variables, e is the first AND, and a capital is inverted. The last AND is the function
/// or its inverse.
class Forms {
public:
    /// The forms of a class as one graph, so that a gate which many have is looked up once. Its nodes 0 to 3 are the
    /// variables.
    struct Class {
        struct Form {
            /// Its nodes, each after its fanins, as a range of `members`.
            std::uint16_t first = 0;
            std::uint16_t end = 0;
            Literal top;
        };
        std::vector<std::array<Literal, 2>> fanins = std::vector<std::array<Literal, 2>>(4);
        std::vector<std::uint16_t> members;
        std::vector<Form> forms;

        [[nodiscard]] std::span<const std::uint16_t> gatesOf(const Form& form) const {
            return std::span(members).subspan(form.first, form.end - form.first);
        }
    };

    /// The class's forms compute the function once their variables are renamed, and their result inverted if so said.
    struct Match {
        const Class& group;
        const Renaming& renaming;
        bool inverted;
    };

    [[nodiscard]] static const Forms& all();
    [[nodiscard]] Match match(Truth4 function) const {
        const Entry entry = m_entries[function];
        return {m_classes[entry.group], m_renamings[entry.renaming], entry.inverted};
    }

private:
    struct Entry {
        std::uint16_t renaming = 0;
        std::uint8_t group = 0;
        bool inverted = false;
    };

    Forms();
    void addClass(std::string_view line);
    void enter(Truth4 function);

    std::array<Renaming, renamingCount> m_renamings = allRenamings();
    std::vector<Class> m_classes;
    std::vector<Entry> m_entries = std::vector<Entry>(1U << 16U);
};

} // namespace fraig::restructure
