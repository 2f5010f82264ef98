#include "ui/overview/status_dialog.h"

#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/api/watch.pb.h"
#include "models/views/deployment_format.h"
#include "models/views/operation_format.h"
#include "ui/overview/activity_card.h"
#include "ui/overview/datagram_card.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/theme.h"

#include <QGridLayout>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

QWidget* makeServiceAlarms(api::Client& client)
{
    QLabel* text = paragraph({}, "error");
    text->setObjectName("serviceAlarms");
    text->hide();
    api::ListEvents request;
    request.set_log(api::ListEvents::OPEN_ALARMS);
    request.set_kind(api::Event::SERVICE);
    request.set_limit(5);
    views::LiveQuery::start<api::ListEvents>(
        client, {api::topic::events, 1s}, text, [request] { return request; },
        [text](const auto&, const Result<api::ListEvents::Reply>& reply) {
            QStringList lines;
            if (!reply)
                return;
            for (const api::Event& alarm : reply->events())
                lines << views::textOf(alarm);
            setOrHide(text, lines.join('\n'));
        });
    return text;
}

QWidget* makeDiskCard(api::Client& client)
{
    auto* card = new Card(Text::tr("Database"));
    QLabel* text = paragraph({}, nullptr);
    card->body()->addWidget(text);
    card->body()->addStretch();
    views::LiveQuery::start<api::GetStatus>(client, {.atLeast = 5s}, card, [text](const api::GetStatus::Reply& status) {
        QStringList lines;
        for (const views::Fact& fact : views::diskFacts(status.disk()))
            lines << fact.cells.join(": ");
        text->setText(lines.join('\n'));
    });
    return card;
}

} // namespace

void openStatusDialog(api::Client& client, QWidget* parent)
{
    auto* dialog = new Dialog(Text::tr("Service status"), parent);
    auto* grid = new QGridLayout;
    dialog->body().addLayout(grid);
    grid->setSpacing(space::m);
    grid->addWidget(makeServiceAlarms(client), 0, 0, 1, 2);
    grid->addWidget(new ActivityCard(client), 1, 0, 1, 2);
    grid->addWidget(new DatagramCard(client), 2, 0);
    grid->addWidget(makeDiskCard(client), 2, 1);
    dialog->setButtons({nullptr, dialog->makeCloseButton()});
    grid->setRowStretch(1, 1);
    dialog->resize(860, 640);
    dialog->open();
}

} // namespace meshdeck::ui
