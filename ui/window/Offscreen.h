#pragma once

namespace fraig::ui {

/// Whether Qt draws into memory, with nobody to see or answer the window.
[[nodiscard]] bool isOffscreen();

/// The offscreen platform remarks on each window operation that it lacks, which would bury a script's real errors.
void silenceOffscreenRemarks();

} // namespace fraig::ui
