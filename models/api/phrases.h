#pragma once

#include "models/api/phrase.pb.h"
#include "models/base/phrase.h"

namespace meshdeck::api {

[[nodiscard]] Phrase toMessage(const meshdeck::Phrase& phrase);
/// In this program's language.
[[nodiscard]] QString toString(const Phrase& message);

} // namespace meshdeck::api
