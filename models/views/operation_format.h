#pragma once

#include "models/api/jobs.pb.h"
#include "models/api/watch.pb.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

/// Jobs, events and history in words, for the console and the command line alike.
namespace meshdeck::views {

QString commandName(api::Command::Kind kind);
QString outcomeName(api::JobResult::Outcome outcome);
QString summaryOf(const api::Job& job);
/// Device, outcome and text, with the hops or values under it.
Fact factOf(const api::JobResult& result);

QString kindName(api::Event::Kind kind);
/// Of an alarm: open, acknowledged or cleared.
QString statusOf(const api::Event& event, Instant now);

/// In this program's language, unless the event was stored with only its text. It is safe for one line of a view.
QString textOf(const api::Event& event);

QString unitOf(api::GetHistory::Metric metric);

/// A history's series side by side. A roll-up has three: its mean, its minimum and its maximum.
struct HistoryTable {
    QStringList names;
    std::map<Instant, std::vector<double>> rows; ///< NaN where a series has no value.
};
HistoryTable tableOf(const api::GetHistory::Reply& reply);

} // namespace meshdeck::views
