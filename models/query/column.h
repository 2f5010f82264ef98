#pragma once

#include <cstdint>

namespace meshdeck::query {

/// How a field looks as a column of the device list.
struct Column {
    enum class Style : std::uint8_t { Plain, Number, Muted, Monospace };

    int width = 0; ///< In pixels, at first.
    Style style = Style::Plain;
    bool isHidden = false; ///< Until the operator shows it.
};

} // namespace meshdeck::query
