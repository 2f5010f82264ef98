#include "ui/commands/cut_off_warning.h"

#include "ui/widgets/dialog.h"

namespace meshdeck::ui {
namespace {

QString behindText(const Result<api::CountBehind::Reply>& count)
{
    if (!count)
        return Text::tr("Devices behind a relay are cut off while it is silent.");
    if (count->behind() == 0)
        return Text::tr("No other device is known to route through this selection.");
    return Text::tr("%Ln other device(s) route through this selection, and are cut off while it is silent.", nullptr,
                    static_cast<int>(count->behind()));
}

} // namespace

void confirmCutOff(api::Client& client, const api::Selection& devices, QWidget* parent, const QString& question,
                   const QString& consequence, const QString& verb, const std::function<void()>& then)
{
    api::CountBehind request;
    *request.mutable_devices() = devices;
    client.call(request, parent, [=](const Result<api::CountBehind::Reply>& count) {
        confirm(parent, question, consequence + "\n\n" + behindText(count), verb, then);
    });
}

} // namespace meshdeck::ui
