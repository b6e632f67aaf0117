#pragma once

#include "proof/proof.h"
#include "text/vertex_names.h"

namespace matchstep {

struct Explanation {
    /// What can be seen on the graph.
    QString fact;
    /// Why that settles the matter.
    QString consequence;
};

/// Proofs in plain words.
class ProofWording {
    Q_DECLARE_TR_FUNCTIONS(ProofWording)

public:
    explicit ProofWording(const VertexNames& names) : names_(names) {}

    [[nodiscard]] Explanation explain(const Proof& proof, std::uint32_t pairCount) const;
    [[nodiscard]] Explanation explain(const HallViolator& violator) const;

private:
    [[nodiscard]] Explanation explainCover(const Proof& proof) const;
    [[nodiscard]] Explanation explainBarrier(const Proof& proof, std::uint32_t pairCount) const;

    const VertexNames& names_;
};

} // namespace matchstep
