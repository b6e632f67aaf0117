#pragma once

#include "trace/timeline.h"

namespace matchstep {

/// A decision of a run, put as a question.
struct Question {
    enum class Topic : std::uint8_t { HeapTop, Partner, Lowest, Claim, Layer, Path, Maximum };
    static constexpr std::size_t topicCount = 7;

    Topic topic = Topic::HeapTop;
    /// The step to show while asking, at which nothing gives the answer away, and the step that answers.
    std::size_t asked = 0;
    std::size_t answered = 0;
    /// The vertex that is choosing, for Partner, Lowest and Claim.
    Vertex chooser = noVertex;
    /// What the run does: a vertex, a layer or a path. For Maximum, an augmenting path if there is one.
    std::vector<Vertex> solution{};
    /// For the topics that take one vertex: all that the algorithm allows.
    std::vector<Vertex> allowed{};
    /// A layer's index; for a Path, the length of every right answer, or 0 where the claims fix the path.
    std::int32_t number = 0;
};

/// The first 200 decisions of a run that are asked at or after step `from`, in order.
[[nodiscard]] std::vector<Question> questionsOf(const Timeline& run, std::size_t from = 0);

/// Why an answer is wrong, with the vertex that shows it.
enum class Grade : std::uint8_t {
    Right,
    RightByAnotherTie, ///< The algorithm allows it, and this run chose otherwise.
    NotInHeap,
    CountTooHigh,
    NotANeighbour,
    Matched,
    TooHigh,
    Unavailable, ///< Claimed, in a tree, or retired.
    NotInLayer,
    MissingFromLayer,
    NotAPath,
    NotShortest,
    SharesAVertex,
    NotAlongClaims,
    PathRemains,
    NoPathRemains,
};

struct Grading {
    Grade grade = Grade::Right;
    Vertex vertex = noVertex;

    [[nodiscard]] bool isRight() const { return grade == Grade::Right || grade == Grade::RightByAnotherTie; }
};

/// `state` is at the question's step. To a Maximum question, an empty answer says yes and any other says no.
[[nodiscard]] Grading grade(const Question& question, const Graph& graph, const State& state,
                            const std::vector<Vertex>& answer);

} // namespace matchstep
