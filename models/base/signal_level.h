#pragma once

namespace meshdeck {

/// Below these, in dBm, a radio link is fair and weak.
constexpr int fairSignal = -80;
constexpr int weakSignal = -90;

} // namespace meshdeck
