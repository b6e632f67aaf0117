#pragma once

#include "generators/family.h"

/// The functions behind the registry's entries. docs/algorithms.md describes the graphs.
namespace matchstep::generators {

// random_families.cpp
[[nodiscard]] Graph random3(const FamilyOptions& options);
[[nodiscard]] Graph regular3(const FamilyOptions& options);
[[nodiscard]] Graph groups(const FamilyOptions& options);
[[nodiscard]] Graph zipf(const FamilyOptions& options);
[[nodiscard]] Graph cubic(const FamilyOptions& options);

// density_families.cpp
[[nodiscard]] Graph complete(const FamilyOptions& options);
[[nodiscard]] Graph randomTwoSided(const FamilyOptions& options);
[[nodiscard]] Graph randomGeneral(const FamilyOptions& options);
[[nodiscard]] std::uint64_t edgesOfComplete(const FamilyOptions& options);
[[nodiscard]] std::uint64_t mostEdgesOfRandomTwoSided(const FamilyOptions& options);
[[nodiscard]] std::uint64_t mostEdgesOfRandomGeneral(const FamilyOptions& options);

// shaped_families.cpp
[[nodiscard]] Graph path(const FamilyOptions& options);
[[nodiscard]] Graph grid(const FamilyOptions& options);
[[nodiscard]] Graph chords(const FamilyOptions& options);
[[nodiscard]] Graph triangular(const FamilyOptions& options);
[[nodiscard]] Graph butterfly(const FamilyOptions& options);
[[nodiscard]] Graph triangulatedGrid(const FamilyOptions& options);

// worst_cases.cpp
[[nodiscard]] Graph kuhnWorst(const FamilyOptions& options);
[[nodiscard]] Graph hopcroftKarpWorst(const FamilyOptions& options);

} // namespace matchstep::generators
