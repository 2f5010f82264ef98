#pragma once

#include "models/api/credentials.pb.h"
#include "models/protocol/oscore/group_context.h"

#include <functional>

namespace meshdeck::keyring {

/// The largest file that is read.
constexpr qint64 maxGroupFileSize = 256 << 10;

Result<oscore::GroupParameters> groupParametersOf(const api::Credential& group);

/// A new group, with this service as its manager and only sender.
Result<api::Credential> newGroup(const std::string& name, int signatureAlgorithm,
                                 const std::function<std::uint64_t()>& random);
/// With a new secret and identifier. The members' signing keys stay.
api::Credential rekeyed(api::Credential group, const std::function<std::uint64_t()>& random);

/// What a member needs to read and verify. The private key is never in it, since two senders with one key would
/// repeat nonces.
std::string groupFileOf(const api::Credential& group);
Result<api::Credential> readGroupFile(const std::string& content);

} // namespace meshdeck::keyring
