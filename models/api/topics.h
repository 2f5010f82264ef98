#pragma once

#include <QString>
#include <array>

/// What an event can say has changed. A topic is any word, so a new subject declares its own beside its messages.
namespace meshdeck::api::topic {

constexpr QLatin1StringView devices("devices");
constexpr QLatin1StringView waiting("waiting");
constexpr QLatin1StringView activity("activity");
constexpr QLatin1StringView settings("settings");
constexpr QLatin1StringView firmware("firmware");
constexpr QLatin1StringView views("views");
constexpr QLatin1StringView jobs("jobs");
constexpr QLatin1StringView events("events");
constexpr QLatin1StringView flows("flows");
constexpr QLatin1StringView credentials("credentials");
constexpr QLatin1StringView observations("observations");
constexpr QLatin1StringView directory("directory");
constexpr QLatin1StringView ruleSets("rule_sets");
constexpr QLatin1StringView tokens("tokens");

/// Anything may have changed, as after a change of leader.
constexpr QLatin1StringView everything("*");
/// Released programs do not know `everything`, so these are announced with it. A new topic is not added here.
inline constexpr std::array released{devices, waiting, activity,    settings,     firmware,  views,    jobs,
                                     events,  flows,   credentials, observations, directory, ruleSets, tokens};

} // namespace meshdeck::api::topic
