#pragma once

#include "models/api/devices.pb.h"
#include "models/base/text.h"
#include "models/base/time.h"

namespace meshdeck::views {

/// Text from a device or a user, ready for one line of a view.
[[nodiscard]] inline QString shown(const std::string& text)
{
    return printable(toText(text));
}

/// Qt reads a tooltip as HTML if it looks like HTML. This one shows the text itself, whatever it looks like.
[[nodiscard]] QString plainTooltip(const QString& text);

/// A cell that a spreadsheet will not run as a formula.
[[nodiscard]] QString inertCell(const QString& text);
/// The same, quoted for CSV where it needs to be.
[[nodiscard]] QString csvCell(const QString& text);

[[nodiscard]] QString stateName(api::Device::State state);
/// The same, or Retired.
[[nodiscard]] QString stateName(const api::Device& device);
/// The filter term that selects the state.
[[nodiscard]] QString stateFilter(api::Device::State state);
/// A filter term that matches this value and no other.
[[nodiscard]] QString exactFilter(const QString& field, const std::string& value);

/// An ETX as it was reported, with the transmissions that it stands for on RPL's scale.
[[nodiscard]] QString etxText(std::int64_t reported);
[[nodiscard]] QString etxExplanation();

[[nodiscard]] QString labelsOf(const api::Device& device);

} // namespace meshdeck::views
