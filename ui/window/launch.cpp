#include "window/launch.h"
