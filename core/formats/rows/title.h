#pragma once

#include "formats/rows/sample.h"

namespace matchstep {

/// Moves the rows that stand above the data as its title from the sample's rows to its title.
void splitOffTitle(Sample& sample);

} // namespace matchstep
