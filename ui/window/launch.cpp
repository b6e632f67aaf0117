#include "window/launch.h"

#include "formats/examples.h"
#include "window/appearance.h"
#include "window/main_window.h"
#include "window/opener.h"

namespace matchstep {

void launchWindow(const LaunchRequest& request) {
    applyTheme(rememberedTheme());
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    LaunchRequest first = request;
    if (first.source.isEmpty()) {
        first.source = "example:" + examples().front().id;
    }
    window->opener().open(first);
    window->show();
}

} // namespace matchstep
