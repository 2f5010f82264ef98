#pragma once

#include "models/base/result.h"

#include <string>

namespace meshdeck::api {

class Frame;

/// Makes the frame a reply with this body, or with this error and its code.
void setOutcome(Frame& reply, Result<std::string> body);
/// The reverse. It moves the body out of the frame.
[[nodiscard]] Result<std::string> takeOutcome(Frame& reply);

} // namespace meshdeck::api
