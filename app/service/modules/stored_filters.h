#pragma once

#include "app/service/runtime/read_view.h"

namespace meshdeck::service {

/// Fails if a stored filter that is still applied could not be read with only the `remaining` names. `subject` is what
/// would be removed.
Result<> checkUnneeded(const QString& subject, const ReadView& view, const fleet::FilterNames& remaining);

} // namespace meshdeck::service
