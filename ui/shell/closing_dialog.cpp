#include "ui/shell/closing_dialog.h"

#include "models/api/firmware.pb.h"
#include "models/api/service.pb.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialog.h"

namespace meshdeck::ui {
namespace {

void tellOfRollouts(api::Client& client, QLabel* text)
{
    client.call(api::ListRollouts(), text, [text](const Result<api::ListRollouts::Reply>& reply) {
        if (!reply)
            return;
        const auto running =
            static_cast<int>(std::ranges::count(reply->rollouts(), api::Rollout::RUNNING, &api::Rollout::state));
        if (running > 0)
            text->setText(text->text() + ' ' + Text::tr("%Ln running rollout(s) would wait.", nullptr, running));
    });
}

void openClosingDialog(api::Client& client, const Result<api::GetStatus::Reply>& status, QWidget* window,
                       const std::function<void(Closing)>& then)
{
    auto* dialog = new Dialog(Text::tr("Keep watching the fleet?"), window);
    QLabel* loss = paragraph(Text::tr("The service runs inside this console."), nullptr);
    if (status)
        loss->setText(loss->text() + ' ' +
                      Text::tr("If it stops, %Ln device(s) are not watched and no alarm is sent.", nullptr,
                               static_cast<int>(status->devices())));
    loss->setObjectName("consequence");
    tellOfRollouts(client, loss);
    QPushButton* stop = button(Text::tr("Stop the service"), "stopService");
    QPushButton* cancel = button(Text::tr("Cancel"), "cancel");
    QPushButton* keep = button(Text::tr("Leave it running"), "keepService", "primary");
    dialog->body().addWidget(loss);
    dialog->body().addWidget(
        paragraph(Text::tr("If you leave it running, it goes on in the background until this machine shuts "
                           "down or you run “meshdeck-cli stop”. The next console connects to it.")));
    dialog->setButtons({stop, nullptr, cancel, keep});
    dialog->setMinimumWidth(560);
    keep->setDefault(true);
    keep->setFocus();

    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    for (const auto& [control, choice] : {std::pair(stop, Closing::StopService), {keep, Closing::KeepService}}) {
        QObject::connect(control, &QPushButton::clicked, dialog, [dialog, then, chosen = choice] {
            dialog->accept();
            then(chosen);
        });
    }
    dialog->open();
}

} // namespace

void askBeforeClosing(api::Client& client, QWidget* window, const std::function<void(Closing)>& then)
{
    const auto ask = [&client, window, then](const Result<api::GetStatus::Reply>& status) {
        if (status && status->devices() == 0)
            then(Closing::StopService);
        else
            openClosingDialog(client, status, window, then);
    };
    client.call(api::GetStatus(), window, ask, 2s);
}

} // namespace meshdeck::ui
