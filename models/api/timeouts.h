#pragma once

#include "models/base/time.h"

namespace meshdeck::api {

/// How long a client waits for the reply to a request.
template <typename Request>
inline constexpr Duration timeoutOf = 5min;

/// These wait for a device, and the service gives up on that by itself. The longest is three attempts of an hour.
class AskResource;
class ReadTlvs;
template <>
inline constexpr Duration timeoutOf<AskResource> = 24h;
template <>
inline constexpr Duration timeoutOf<ReadTlvs> = 24h;

/// These can store the whole fleet in one transaction.
class AddDevices;
class EditDevices;
class ImportDevices;
class RemoveDevices;
template <>
inline constexpr Duration timeoutOf<AddDevices> = 1h;
template <>
inline constexpr Duration timeoutOf<EditDevices> = 1h;
template <>
inline constexpr Duration timeoutOf<ImportDevices> = 1h;
template <>
inline constexpr Duration timeoutOf<RemoveDevices> = 1h;

} // namespace meshdeck::api
