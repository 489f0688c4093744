#pragma once

#include "core/restructure/Plan.h"

namespace fraig::restructure {

/// A signal and its values under some patterns.
struct Divisor {
    Literal literal;
    const std::uint64_t* words = nullptr;
};

/// Looks for a few gates over the divisors that agree with a target on every pattern.
class Resynthesis {
public:
    static constexpr std::uint32_t mostGates = 3;
    static constexpr std::size_t mostWords = 16;

    struct Question {
        std::span<const Divisor> divisors;
        const std::uint64_t* target = nullptr;
        std::size_t wordCount = 0;
        std::uint32_t budget = 0;
        /// The AND of these is no answer.
        Fanins present = {};
    };

    /// Prefers fewer gates, and then earlier divisors. It may miss an answer.
    [[nodiscard]] bool solve(const Question& question, Plan& plan);

private:
    /// Patterns, without the words that hold none.
    struct Rows {
        std::size_t count = 0;
        std::array<std::uint8_t, mostWords> places;
        std::array<std::uint64_t, mostWords> words;

        /// Whether `values`, by word, is 1 on none of them.
        template <typename Values>
        [[nodiscard]] bool misses(const Values& values) const;
        template <typename Values>
        [[nodiscard]] std::uint32_t sample(const Values& values) const;
        template <typename Values>
        void keepMissed(const Rows& from, const Values& values);
    };
    /// A divisor in one polarity.
    struct Signal {
        Literal literal;
        const std::uint64_t* words = nullptr;

        [[nodiscard]] std::uint64_t operator()(std::size_t word) const { return words[word] ^ literal.mask(); }
    };
    /// A signal, or the AND of two, that is 1 only on rows of one side.
    struct Term {
        Signal first;
        Signal second;
        /// How many of some rows of that side it covers.
        std::uint32_t score = 0;

        [[nodiscard]] std::uint64_t operator()(std::size_t word) const { return first(word) & second(word); }
    };
    /// One depth of the search. Side 1 is where the target is 1.
    struct Stage {
        std::array<Rows, 2> rows;
        std::array<std::vector<Term>, 2> terms;
        std::array<std::vector<Term>, 2> products;
        std::vector<Signal> others;
    };

    [[nodiscard]] std::optional<Literal> search(std::uint32_t depth, std::uint32_t budget);
    [[nodiscard]] std::optional<Literal> classify(Stage& stage) const;
    [[nodiscard]] std::optional<Literal> coverByTwo(const Stage& stage, bool byProducts, bool isTop);
    [[nodiscard]] std::optional<Literal> peel(std::uint32_t depth, std::uint32_t budget, std::size_t tries);
    static void findProducts(Stage& stage);
    Literal build(const Term& term);

    Question m_question;
    Plan* m_plan = nullptr;
    std::array<Stage, mostGates + 1> m_stages{};
};

} // namespace fraig::restructure
