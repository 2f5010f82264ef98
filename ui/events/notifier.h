#pragma once

#include "models/api/client.h"
#include "models/api/watch.pb.h"
#include "models/views/live_query.h"

#include <map>

namespace meshdeck::ui {

/// Tells the desktop of each alarm that is new or has got worse, if the operator wants that.
class Notifier : public QObject {
    Q_OBJECT

public:
    Notifier(api::Client& client, QObject* parent);

    static bool isWanted();
    static void setWanted(bool wanted);
    /// The least that it tells of, and the filter for the devices.
    static api::Event::Severity severity();
    static QString filter();
    void choose(api::Event::Severity severity, const QString& filter);

Q_SIGNALS:
    void notified(const QString& text);
    void countChanged(int openAlarms);
    void failed(const QString& why);

private:
    void take(const api::ListEvents::Reply& reply);

    std::optional<std::map<std::uint64_t, api::Event::Severity>> m_known; ///< Empty until the first answer.
    std::uint64_t m_newest = 0;
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
