#pragma once

#include "models/base/calendar.h"
#include "models/notify/outbox.h"

namespace meshdeck::notify {

/// An alarm's JSON, or `{"digest": true, "count": N, "events": […]}` for several.
[[nodiscard]] QByteArray webhookBodyOf(const Delivery& delivery);
/// `t=SECONDS,v1=HEX`: the time, and the HMAC-SHA256 of those seconds, a full stop and the body.
[[nodiscard]] QByteArray webhookSignatureOf(const QByteArray& body, const QString& secret, Instant now);
[[nodiscard]] api::Email emailOf(const Delivery& delivery);

/// Plain addresses between commas. Nothing that it gives can break out of a header.
[[nodiscard]] Result<QStringList> parseEmailAddresses(const QString& text);
/// As RFC 2047's encoded words, unless it is short and plain.
[[nodiscard]] QByteArray encodeHeaderText(const QString& text);

/// The last whole day, week from Monday, or month that has ended by then.
[[nodiscard]] Span lastPeriodOf(api::ReportSchedule::Every every, const QTimeZone& zone, Instant time);
/// The end of the period that the time is in.
[[nodiscard]] Instant nextPeriodEnd(api::ReportSchedule::Every every, const QTimeZone& zone, Instant time);

} // namespace meshdeck::notify
