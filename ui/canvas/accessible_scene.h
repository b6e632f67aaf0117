#pragma once

namespace matchstep {

/// Makes every SceneWidget a picture to screen readers, whose value is its texts. A second call does nothing.
void installAccessibleScenes();

} // namespace matchstep
