#pragma once

namespace fraig::ui::bench {

/// Prints the fast layout's time on generated circuits of three shapes, each at three sizes a factor of ten apart.
void reportScaling();

} // namespace fraig::ui::bench
