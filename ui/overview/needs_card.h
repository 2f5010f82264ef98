#pragma once

#include "models/api/incidents.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// What needs the operator, worst first, each with the button that leads to its remedy.
class NeedsCard : public Card {
    Q_OBJECT

public:
    NeedsCard(api::Client& client, Navigator& navigator);

Q_SIGNALS:
    void statusWanted();
    void pendingWanted();

private:
    struct Need {
        int mark = 0; ///< A device state.
        std::uint64_t weight = 0;
        QString text;
        QString detail;
        QString remedy;
        std::function<void()> act;
    };
    struct Line {
        QWidget* widget;
        QLabel* mark;
        QLabel* text;
        QLabel* detail;
        QPushButton* remedy;
    };

    void addLine();
    void takeIncidents(const api::ListIncidents::Reply& reply);
    void takeAlarms(api::Event::Kind kind, const api::ListEvents::Reply& reply);
    void takePending(int count);
    void showNeeds();

    Navigator& m_navigator;
    std::map<int, std::vector<Need>> m_bySource;
    std::vector<Need> m_shown;
    std::vector<Line> m_lines;
    QLabel* m_calm;
    QPushButton* m_more;
    std::size_t m_unlistedIncidents = 0;
};

} // namespace meshdeck::ui
