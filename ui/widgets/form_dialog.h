#pragma once

#include "models/api/client.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/form.h"

class QLabel;
class QPushButton;

namespace meshdeck::ui {

/// A form with a button that sends it, and a place for what is wrong. What was typed into it outlasts Escape and the
/// window's close button, and is there when the same form opens again. Cancel discards it.
class FormDialog : public Dialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& verb, QWidget* parent);

    [[nodiscard]] Form& form() const { return *m_form; }
    /// Adds a line of text to the form.
    QLineEdit* addLine(const char* name, const QString& title, const QString& text = {},
                       const QString& placeholder = {});
    /// For a dialog whose changes take effect at once, so that there is nothing to cancel.
    void callCancelClose();
    /// For a dialog without fields that can do harm: Enter, pressed once too often, must not agree.
    void cancelOnEnter();
    /// Empty hides it.
    void showError(const QString& text);

    /// Closes the dialog if the service agrees, and otherwise shows why not.
    template <typename Request>
    void send(api::Client& client, const Request& request,
              std::function<void(const typename Request::Reply&)> then = {})
    {
        client.call(request, this, [this, then = std::move(then)](const Result<typename Request::Reply>& reply) {
            if (!reply) {
                showError(reply.error().message);
                return;
            }
            accept();
            if (then)
                then(*reply);
        });
    }

    /// The same, but the dialog stays open. `then` is told whether the service has agreed.
    template <typename Request>
    void sendAndStay(api::Client& client, const Request& request, const std::function<void(bool)>& then = {})
    {
        client.call(request, this, [this, then](const Result<typename Request::Reply>& reply) {
            showError(reply ? QString() : reply.error().message);
            if (then)
                then(reply.has_value());
        });
    }

    void reject() override;

Q_SIGNALS:
    void submitted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Those whose text may be kept, which a secret may not.
    [[nodiscard]] QList<QLineEdit*> keptLines() const;
    void keepDraft();

    QByteArray m_draftName; ///< Of the parent's property that holds the texts.
    Form* m_form;
    QLabel* m_error;
};

} // namespace meshdeck::ui
