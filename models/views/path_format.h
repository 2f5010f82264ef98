#pragma once

#include "models/api/credentials.pb.h"
#include "models/api/paths.pb.h"
#include "models/base/time.h"
#include "models/views/fact_model.h"

/// Flows in words, for the console and the command line alike.
namespace meshdeck::views {

/// `12.5%`, or a dash if nothing is known.
QString lossText(const api::Loss& loss);
/// `8 of 64 lost (12.5%)`.
QString lossInFull(const api::Loss& loss);
/// The median, or a dash.
QString delayText(const api::Delay& delay);

QString titleOf(const api::Flow& flow);
QString roleOf(const api::Flow& flow);
QString statusOf(const api::Flow& flow);
QString nodeName(api::Segment::Node kind);
/// The device state whose shape and colour stand for it.
int markOf(api::Segment::Health health);
/// Where its packets are lost, or why that is not known.
QString verdictOf(const api::Flow& flow);
std::vector<Fact> factsOf(const api::Flow& flow);
/// From, to, loss up, loss down, round trip, verdict.
std::vector<Fact> segmentsOf(const api::Flow& flow);

/// Name, kind, identity and use.
Fact factOf(const api::Credential& credential);

} // namespace meshdeck::views
