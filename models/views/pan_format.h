#pragma once

#include "models/api/pans.pb.h"
#include "models/views/fact_model.h"

namespace meshdeck::views {

/// Its name, or else its PAN ID. `#` and its number follow if another network had that ID first.
[[nodiscard]] QString panTitle(const api::Pan& pan);
/// How a request names the PAN with this number.
[[nodiscard]] std::string panReference(std::int32_t number);
[[nodiscard]] QStringList panColumns();
[[nodiscard]] Fact panRow(const api::Pan& pan);
/// Its airtime by purpose, and its settings.
[[nodiscard]] std::vector<Fact> panFacts(const api::Pan& pan);
/// What the operator should know of it; empty for nothing.
[[nodiscard]] QString panWarning(const api::Pan& pan);

[[nodiscard]] QStringList relayColumns();
[[nodiscard]] Fact relayRow(const api::GetRelays::Relay& relay);

[[nodiscard]] QStringList unregisteredColumns();
[[nodiscard]] Fact unregisteredRow(const api::ListUnregistered::Node& node);
/// Why the list of the nodes that never registered is empty.
[[nodiscard]] QString whyNoneUnregistered(const api::ListUnregistered::Reply& reply);

} // namespace meshdeck::views
