#pragma once

#include "models/protocol/csmp/keys.h"

namespace meshdeck::service {

[[nodiscard]] Result<csmp::PrivateKey> loadKey(const QString& path);

/// Makes the key on first start. Once devices have registered, a missing key is an error: they trust no other.
[[nodiscard]] Result<csmp::PrivateKey> loadOrMakeKey(const QString& path, bool devicesRelyOnIt);

/// The key that it replaces stays beside it, under a name with the date.
[[nodiscard]] Result<> replaceKey(const QString& path, const csmp::PrivateKey& key);
/// Moves a key to such a name.
[[nodiscard]] Result<> setKeyAside(const QString& path);

} // namespace meshdeck::service
