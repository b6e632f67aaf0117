#include "trace/recording.h"

#include <stdexcept>

namespace matchstep {

std::size_t Recording::findOrEnter(const Cue* cue, std::size_t home) {
    for (std::size_t tried = 0; tried < mostCues; ++tried) {
        const std::size_t number = (home + tried) % mostCues;
        if ((*cues_)[number] == nullptr) {
            (*cues_)[number] = cue;
        }
        if ((*cues_)[number] == cue) {
            return number;
        }
    }
    throw std::logic_error("a run has too many cues");
}

} // namespace matchstep
