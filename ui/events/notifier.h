#pragma once

#include "models/api/client.h"
#include "models/api/watch.pb.h"

#include <map>

namespace meshdeck::ui {

/// Tells the desktop of each alarm that is new or has got worse, if the operator wants that.
class Notifier : public QObject {
    Q_OBJECT

public:
    Notifier(api::Client& client, QObject* parent);

    static bool isWanted();
    static void setWanted(bool wanted);

Q_SIGNALS:
    void notified(const QString& text);
    void countChanged(int openAlarms);

private:
    void take(const api::ListEvents::Reply& reply);

    std::optional<std::map<std::uint64_t, api::Event::Severity>> m_known; ///< Empty until the first answer.
    std::uint64_t m_newest = 0;
};

} // namespace meshdeck::ui
