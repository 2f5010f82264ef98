#pragma once

#include "models/base/bytes.h"

#include <map>

namespace meshdeck::fuzz {

/// Takes any bytes. It aborts if the parser breaks a promise, and says whether they were accepted.
using Target = bool (*)(ByteView);

const std::map<std::string, Target>& targets();

/// Inputs that a target accepts, to start from.
std::vector<Bytes> seedsOf(const std::string& target);

} // namespace meshdeck::fuzz
