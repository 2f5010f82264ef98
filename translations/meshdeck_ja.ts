<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Text</name>
    <message>
        <source>Rules: %1. Problems: %2.</source>
        <translation>ルール: %1。問題: %2。</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>注: %1</translation>
    </message>
    <message>
        <source>The rule file to write</source>
        <translation>書き出すルールファイル</translation>
    </message>
    <message>
        <source>A pcap or pcapng file</source>
        <translation>pcap または pcapng ファイル</translation>
    </message>
    <message>
        <source>Which addresses are the devices, if that is guessed wrongly</source>
        <translation>デバイス側のアドレス（推定が誤っている場合）</translation>
    </message>
    <message>
        <source>SCHC compression: rule files, and the sets in use</source>
        <translation>SCHC 圧縮: ルールファイルと使用中のセット</translation>
    </message>
    <message>
        <source>Compress one packet</source>
        <translation>パケットを 1 つ圧縮する</translation>
    </message>
    <message>
        <source>Restore one packet</source>
        <translation>パケットを 1 つ復元する</translation>
    </message>
    <message>
        <source>up is from the device</source>
        <translation>up はデバイスからの方向</translation>
    </message>
    <message>
        <source>Also show what each field and rule comes to</source>
        <translation>各フィールドとルールの結果も表示する</translation>
    </message>
    <message>
        <source>Find the faults in a rule file</source>
        <translation>ルールファイルの誤りを探す</translation>
    </message>
    <message>
        <source>Fail for any problem, not only for rule IDs that conflict</source>
        <translation>ルール ID の衝突に限らず、問題があれば失敗にする</translation>
    </message>
    <message>
        <source>Learn rules from a capture</source>
        <translation>キャプチャからルールを学習する</translation>
    </message>
    <message>
        <source>Show what rules would save on a capture</source>
        <translation>キャプチャに対するルールの削減量を表示する</translation>
    </message>
    <message>
        <source>Write a rule file in either format</source>
        <translation>ルールファイルをいずれかの形式で書き出す</translation>
    </message>
    <message>
        <source>It must be pairs of hex digits.</source>
        <translation>16 進数を 2 桁ずつ指定してください。</translation>
    </message>
    <message>
        <source>Write it as NAME=VALUE.</source>
        <translation>名前=値 の形で指定してください。</translation>
    </message>
    <message>
        <source>Go through this forward proxy</source>
        <translation>このフォワードプロキシを経由する</translation>
    </message>
    <message>
        <source>A stored credential for coaps://</source>
        <translation>coaps:// 用の保存済み認証情報</translation>
    </message>
    <message>
        <source>A stored OSCORE credential</source>
        <translation>保存済みの OSCORE 認証情報</translation>
    </message>
    <message>
        <source>DTLS: the identity of a pre-shared key</source>
        <translation>DTLS: 事前共有鍵の識別名</translation>
    </message>
    <message>
        <source>DTLS: that key, as text</source>
        <translation>DTLS: その鍵（テキスト）</translation>
    </message>
    <message>
        <source>DTLS: that key, in hex</source>
        <translation>DTLS: その鍵（16 進）</translation>
    </message>
    <message>
        <source>DTLS: who must have signed the server&apos;s certificate</source>
        <translation>DTLS: サーバー証明書の署名者</translation>
    </message>
    <message>
        <source>DTLS: a certificate to show the server</source>
        <translation>DTLS: サーバーに提示する証明書</translation>
    </message>
    <message>
        <source>DTLS: its private key</source>
        <translation>DTLS: その秘密鍵</translation>
    </message>
    <message>
        <source>OSCORE: the master secret</source>
        <translation>OSCORE: マスターシークレット</translation>
    </message>
    <message>
        <source>OSCORE: the master salt</source>
        <translation>OSCORE: マスターソルト</translation>
    </message>
    <message>
        <source>OSCORE: the ID context</source>
        <translation>OSCORE: ID コンテキスト</translation>
    </message>
    <message>
        <source>OSCORE: this side&apos;s ID</source>
        <translation>OSCORE: こちら側の ID</translation>
    </message>
    <message>
        <source>OSCORE: the other side&apos;s ID</source>
        <translation>OSCORE: 相手側の ID</translation>
    </message>
    <message>
        <source>Give one of: --identity with --psk, --ca, or --secret with the IDs.</source>
        <translation>--identity と --psk、--ca、--secret と ID のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>鍵</translation>
    </message>
    <message>
        <source>DTLS takes a pre-shared key or certificates, not both.</source>
        <translation>DTLS には事前共有鍵か証明書のどちらか一方を指定します。</translation>
    </message>
    <message>
        <source>Keys for DTLS and OSCORE</source>
        <translation>DTLS と OSCORE の鍵</translation>
    </message>
    <message>
        <source>Store one under a name</source>
        <translation>名前を付けて保存する</translation>
    </message>
    <message>
        <source>Let clients use it at this service</source>
        <translation>クライアントがこのサービスで使えるようにする</translation>
    </message>
    <message>
        <source>Let the proxy use it for servers in these networks</source>
        <translation>これらのネットワークのサーバーに対してプロキシが使えるようにする</translation>
    </message>
    <message>
        <source>List them, without their secrets</source>
        <translation>秘密情報を除いて一覧表示する</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>KIND</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>IDENTITY</source>
        <translation>識別名</translation>
    </message>
    <message>
        <source>USE</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Remove one</source>
        <translation>1 つ削除する</translation>
    </message>
    <message>
        <source>Keep the token: it is never shown again.</source>
        <translation>トークンは二度と表示されません。保管してください。</translation>
    </message>
    <message>
        <source>Only services on PostgreSQL are listed.</source>
        <translation>一覧に出るのは PostgreSQL 上のサービスだけです。</translation>
    </message>
    <message>
        <source>Who may use the service from another machine</source>
        <translation>別のマシンからサービスを使える利用者</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>一覧表示する</translation>
    </message>
    <message>
        <source>Make a token, and print it once</source>
        <translation>トークンを作成し、一度だけ表示する</translation>
    </message>
    <message>
        <source>Whose it is, for the audit trail</source>
        <translation>所有者（監査ログ用）</translation>
    </message>
    <message>
        <source>What it may do</source>
        <translation>許可する操作</translation>
    </message>
    <message>
        <source>End a token and its connections</source>
        <translation>トークンとその接続を終了する</translation>
    </message>
    <message>
        <source>The services that share a PostgreSQL database</source>
        <translation>PostgreSQL データベースを共有するサービス</translation>
    </message>
    <message>
        <source>Redirect its devices to the others</source>
        <translation>デバイスを他のサービスへリダイレクトする</translation>
    </message>
    <message>
        <source>Let it have devices again</source>
        <translation>再びデバイスを受け持たせる</translation>
    </message>
    <message>
        <source>Take a stopped one off the list</source>
        <translation>停止したサービスを一覧から外す</translation>
    </message>
    <message>
        <source>STATE</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>FIRMWARE</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>ADDRESS</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>SEEN</source>
        <translation>最終受信</translation>
    </message>
    <message>
        <source>LABELS</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>The device gave no value for %1.</source>
        <translation>デバイスは %1 の値を返しませんでした。</translation>
    </message>
    <message>
        <source>REGISTERED</source>
        <translation>登録日時</translation>
    </message>
    <message>
        <source>FROM</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>REASON</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>List devices by EID</source>
        <translation>デバイスを EID 順に一覧表示する</translation>
    </message>
    <message>
        <source>Show what is stored about a device</source>
        <translation>デバイスの保存情報を表示する</translation>
    </message>
    <message>
        <source>Ask a live device for TLVs</source>
        <translation>デバイスに TLV を問い合わせる</translation>
    </message>
    <message>
        <source>Numbers or names, such as 22 or Uptime</source>
        <translation>番号または名前（例: 22、Uptime）</translation>
    </message>
    <message>
        <source>How long to wait for each of three attempts, such as 30s</source>
        <translation>3 回の試行それぞれの待ち時間（例: 30s）</translation>
    </message>
    <message>
        <source>Upstream</source>
        <translation>上流</translation>
    </message>
    <message>
        <source>Replica</source>
        <translation>レプリカ</translation>
    </message>
    <message>
        <source>The directory is not being served. Run `serve --coap ADDR`.</source>
        <translation>ディレクトリは提供されていません。`serve --coap ADDR` を実行してください。</translation>
    </message>
    <message>
        <source>SECTOR</source>
        <translation>セクター</translation>
    </message>
    <message>
        <source>ENDPOINT</source>
        <translation>エンドポイント</translation>
    </message>
    <message>
        <source>BASE</source>
        <translation>ベース</translation>
    </message>
    <message>
        <source>LINKS</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>LIFETIME</source>
        <translation>有効期間</translation>
    </message>
    <message>
        <source>DEVICE</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>There are more. Narrow it with --search.</source>
        <translation>まだあります。--search で絞り込んでください。</translation>
    </message>
    <message>
        <source>The resource directory and its replication</source>
        <translation>リソースディレクトリとその複製</translation>
    </message>
    <message>
        <source>Show its counts and its upstreams</source>
        <translation>件数と上流を表示する</translation>
    </message>
    <message>
        <source>List endpoints by sector</source>
        <translation>エンドポイントをセクター別に一覧表示する</translation>
    </message>
    <message>
        <source>Words, filters such as rt=temp*, or device:EID</source>
        <translation>語句、rt=temp* などのフィルター、または device:EID</translation>
    </message>
    <message>
        <source>Remove a registration, whoever has made it</source>
        <translation>登録者を問わず登録を削除する</translation>
    </message>
    <message>
        <source>Such as /rd/12</source>
        <translation>例: /rd/12</translation>
    </message>
    <message>
        <source>Replicate another directory</source>
        <translation>別のディレクトリを複製する</translation>
    </message>
    <message>
        <source>Its base URI; with a query, only that part is copied</source>
        <translation>ベース URI。クエリを付けるとその部分だけを複製します</translation>
    </message>
    <message>
        <source>Copy nothing, but forward and cache lookups</source>
        <translation>複製せず、検索を転送してキャッシュする</translation>
    </message>
    <message>
        <source>Stop that, and drop the copy</source>
        <translation>複製をやめ、コピーを破棄する</translation>
    </message>
    <message>
        <source>The file has no column “%1”.</source>
        <translation>ファイルに列「%1」がありません。</translation>
    </message>
    <message>
        <source>A column is one of %1.</source>
        <translation>列には %1 のいずれかを指定します。</translation>
    </message>
    <message>
        <source>The file is not UTF-8 or UTF-16, and is read as Windows-1252.</source>
        <translation>UTF-8 でも UTF-16 でもないため、Windows-1252 として読み込みます。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>行 %1: %2</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>インポート中</translation>
    </message>
    <message>
        <source>good rows %1, rejected %2</source>
        <translation>正常な行 %1、拒否 %2</translation>
    </message>
    <message>
        <source>added %1, updated %2, unchanged %3, rejected %4</source>
        <translation>追加 %1、更新 %2、変更なし %3、拒否 %4</translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s). Correct the file, or add --skip-bad.</source>
        <translation>
            <numerusform>不正な行が %Ln 行あるため、何もインポートしませんでした。ファイルを修正するか --skip-bad を付けてください。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>exported %1</source>
        <translation>エクスポート %1</translation>
    </message>
    <message>
        <source>What a column holds, such as &apos;Meter ID=eid&apos; or Notes=ignore</source>
        <translation>列の内容（例: &apos;Meter ID=eid&apos;、Notes=ignore）</translation>
    </message>
    <message>
        <source>Such as GBK or Windows-1251, if it cannot be told</source>
        <translation>判別できない場合に指定（例: GBK、Windows-1251）</translation>
    </message>
    <message>
        <source>Import the good rows even if others are bad</source>
        <translation>不正な行があっても正常な行をインポートする</translation>
    </message>
    <message>
        <source>Only show the columns and check the rows</source>
        <translation>列の表示と行の検査だけを行う</translation>
    </message>
    <message>
        <source>HASH</source>
        <translation>ハッシュ</translation>
    </message>
    <message>
        <source>VERSION</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>HARDWARE</source>
        <translation>ハードウェア</translation>
    </message>
    <message>
        <source>BYTES</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>RUNS ON</source>
        <translation>稼働台数</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>%1 を削除しました。</translation>
    </message>
    <message>
        <source>The library of firmware images</source>
        <translation>ファームウェアイメージのライブラリ</translation>
    </message>
    <message>
        <source>Check an image and store it</source>
        <translation>イメージを検査して保存する</translation>
    </message>
    <message>
        <source>Give a raw binary a header first</source>
        <translation>生のバイナリに先にヘッダーを付ける</translation>
    </message>
    <message>
        <source>For the header; needed with --wrap</source>
        <translation>ヘッダー用（--wrap では必須）</translation>
    </message>
    <message>
        <source>For the header</source>
        <translation>ヘッダー用</translation>
    </message>
    <message>
        <source>List the images</source>
        <translation>イメージを一覧表示する</translation>
    </message>
    <message>
        <source>Show an image&apos;s header</source>
        <translation>イメージのヘッダーを表示する</translation>
    </message>
    <message>
        <source>Delete an image that is not in use</source>
        <translation>使われていないイメージを削除する</translation>
    </message>
    <message>
        <source>GROUP</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>DEVICES</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>SETTINGS</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Configuration groups</source>
        <translation>構成グループ</translation>
    </message>
    <message>
        <source>Make or change a group; an empty value unsets</source>
        <translation>グループを作成・変更する（空の値で設定を解除）</translation>
    </message>
    <message>
        <source>Remove a group; its devices go to the default one</source>
        <translation>グループを削除する（デバイスは既定のグループへ移ります）</translation>
    </message>
    <message>
        <source>Put devices in a group</source>
        <translation>デバイスをグループに入れる</translation>
    </message>
    <message>
        <source>Take devices out of every configuration group</source>
        <translation>デバイスをすべての構成グループから外す</translation>
    </message>
    <message>
        <source>Stop managing devices, but keep their records</source>
        <translation>記録を残したままデバイスの管理をやめる</translation>
    </message>
    <message>
        <source>Let retired devices register again</source>
        <translation>廃止したデバイスの再登録を許可する</translation>
    </message>
    <message>
        <source>Add and remove labels</source>
        <translation>ラベルを追加・削除する</translation>
    </message>
    <message>
        <source>Members read nothing more until they have the new file, from `credentials export`.</source>
        <translation>メンバーは `credentials export` の新しいファイルを受け取るまで何も読めません。</translation>
    </message>
    <message>
        <source>Make the key material of an OSCORE group</source>
        <translation>OSCORE グループの鍵を作成する</translation>
    </message>
    <message>
        <source>Where clients are told to get the keys</source>
        <translation>クライアントに案内する鍵の入手先</translation>
    </message>
    <message>
        <source>Read an OSCORE group from a file</source>
        <translation>OSCORE グループをファイルから読み込む</translation>
    </message>
    <message>
        <source>If not the name in the file</source>
        <translation>ファイル内の名前と変える場合</translation>
    </message>
    <message>
        <source>Write an OSCORE group&apos;s file for its members</source>
        <translation>メンバー用の OSCORE グループファイルを書き出す</translation>
    </message>
    <message>
        <source>Give an OSCORE group a new secret</source>
        <translation>OSCORE グループのシークレットを更新する</translation>
    </message>
    <message>
        <source>ASKED</source>
        <translation>要求日時</translation>
    </message>
    <message>
        <source>ATTEMPTS</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>The list is full. Requests dropped from it: %1.</source>
        <translation>一覧が満杯です。破棄された要求: %1。</translation>
    </message>
    <message>
        <source>Put a device in the inventory</source>
        <translation>デバイスを台帳に追加する</translation>
    </message>
    <message>
        <source>Can be repeated</source>
        <translation>複数指定できます</translation>
    </message>
    <message>
        <source>If it is there already, replace its name and labels</source>
        <translation>既にある場合は名前とラベルを置き換える</translation>
    </message>
    <message>
        <source>Take devices out of the inventory</source>
        <translation>デバイスを台帳から削除する</translation>
    </message>
    <message>
        <source>--connect needs a token, in MESHDECK_TOKEN or through --token-file.</source>
        <translation>--connect には MESHDECK_TOKEN または --token-file でトークンが必要です。</translation>
    </message>
    <message>
        <source>This command works on a data directory of this machine, and not with --connect.</source>
        <translation>このコマンドはこのマシンのデータディレクトリが対象で、--connect とは併用できません。</translation>
    </message>
    <message>
        <source>A service or console is running on the data directory %1. Stop it first.</source>
        <translation>データディレクトリ %1 でサービスまたはコンソールが動作中です。先に停止してください。</translation>
    </message>
    <message>
        <source>Let devices answer after a random time of up to this many seconds (a=)</source>
        <translation>この秒数以内のランダムな時間の後に応答させる (a=)</translation>
    </message>
    <message>
        <source>Have them answer to this URL instead (r=)</source>
        <translation>代わりにこの URL へ応答させる (r=)</translation>
    </message>
    <message>
        <source>Send to each group at once first</source>
        <translation>先に各グループへ一斉に送信する</translation>
    </message>
    <message>
        <source>Find the devices that hold the next key, and label them</source>
        <translation>次の鍵を持つデバイスを探し、ラベルを付ける</translation>
    </message>
    <message>
        <source>Ask devices for their present values</source>
        <translation>デバイスに現在の値を問い合わせる</translation>
    </message>
    <message>
        <source>Reboot devices</source>
        <translation>デバイスを再起動する</translation>
    </message>
    <message>
        <source>Ask each hop from a device to the border router</source>
        <translation>デバイスから境界ルーターまでの各ホップに問い合わせる</translation>
    </message>
    <message>
        <source>Read TLVs from devices</source>
        <translation>デバイスから TLV を読み取る</translation>
    </message>
    <message>
        <source>Numbers or names, with commas</source>
        <translation>番号または名前（カンマ区切り）</translation>
    </message>
    <message>
        <source>Write TLVs to devices</source>
        <translation>デバイスに TLV を書き込む</translation>
    </message>
    <message>
        <source>Such as NMSSettings.regIntervalMin=300 or e5771.1.raw=0801; can be repeated</source>
        <translation>例: NMSSettings.regIntervalMin=300、e5771.1.raw=0801（複数指定可）</translation>
    </message>
    <message>
        <source>Time requests to devices, or have them ping an address</source>
        <translation>デバイスへの要求時間を測る、またはデバイスから ping させる</translation>
    </message>
    <message>
        <source>The address that they ping</source>
        <translation>ping の宛先アドレス</translation>
    </message>
    <message>
        <source>Send devices to another NMS</source>
        <translation>デバイスを別の NMS へ送る</translation>
    </message>
    <message>
        <source>Its CoAP URL</source>
        <translation>その CoAP URL</translation>
    </message>
    <message>
        <source>Only at their next registration</source>
        <translation>次回の登録時に行う</translation>
    </message>
    <message>
        <source>COMMAND</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>STARTED</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>RESULT</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Wait for one, and show each result; Ctrl+C cancels it</source>
        <translation>完了を待って各結果を表示する（Ctrl+C で取り消し）</translation>
    </message>
    <message>
        <source>There is no next key. Prepare one first.</source>
        <translation>次の鍵がありません。先に準備してください。</translation>
    </message>
    <message>
        <source>Put this key in your devices. Then run `key check` on them, and at last `key switch`.</source>
        <translation>この鍵をデバイスに入れてください。次に `key check` を実行し、最後に `key switch` を実行します。</translation>
    </message>
    <message>
        <source>Begin to replace it in steps: make the next key</source>
        <translation>段階的な交換を始める: 次の鍵を作成する</translation>
    </message>
    <message>
        <source>Keep the present key, and drop the next</source>
        <translation>現在の鍵を残し、次の鍵を破棄する</translation>
    </message>
    <message>
        <source>Sign everything with the next key</source>
        <translation>すべてを次の鍵で署名する</translation>
    </message>
    <message>
        <source>Even if devices are cut off</source>
        <translation>デバイスが切り離されても実行する</translation>
    </message>
    <message>
        <source>The key that signs what devices are sent</source>
        <translation>デバイスへの送信内容に署名する鍵</translation>
    </message>
    <message>
        <source>Print the public key to put in devices</source>
        <translation>デバイスに入れる公開鍵を表示する</translation>
    </message>
    <message>
        <source>The key that is to replace it</source>
        <translation>置き換え予定の鍵</translation>
    </message>
    <message>
        <source>Sign with a P-256 private key of your own</source>
        <translation>独自の P-256 秘密鍵で署名する</translation>
    </message>
    <message>
        <source>Even if devices have registered under the present key</source>
        <translation>現在の鍵で登録済みのデバイスがあっても実行する</translation>
    </message>
    <message>
        <source>Manages fleets of CSMP devices: the service, the simulator, and every operation of the console as a command.</source>
        <translation>CSMP デバイス群を管理します。サービス、シミュレーター、コンソールの全操作をコマンドで提供します。</translation>
    </message>
    <message>
        <source>The data directory</source>
        <translation>データディレクトリ</translation>
    </message>
    <message>
        <source>A service on another machine</source>
        <translation>別のマシン上のサービス</translation>
    </message>
    <message>
        <source>Holds the token for it, in place of MESHDECK_TOKEN</source>
        <translation>トークンを収めたファイル（MESHDECK_TOKEN の代わり）</translation>
    </message>
    <message>
        <source>The SHA-256 of its certificate</source>
        <translation>その証明書の SHA-256</translation>
    </message>
    <message>
        <source>The authority that has signed its certificate</source>
        <translation>その証明書に署名した認証局</translation>
    </message>
    <message>
        <source>Print one JSON document</source>
        <translation>JSON 文書を 1 つ出力する</translation>
    </message>
    <message>
        <source>List, import, edit and command devices</source>
        <translation>デバイスの一覧、インポート、編集、操作</translation>
    </message>
    <message>
        <source>Add --help for the commands and options.</source>
        <translation>コマンドとオプションは --help で表示できます。</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>出力を書き込めません: %1。</translation>
    </message>
    <message>
        <source>FILTER</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Add or replace one</source>
        <translation>追加または置換する</translation>
    </message>
    <message>
        <source>Saved filters</source>
        <translation>保存済みフィルター</translation>
    </message>
    <message>
        <source>Threshold alarms: filters that a device should not match</source>
        <translation>しきい値アラーム: デバイスが一致してはならないフィルター</translation>
    </message>
    <message>
        <source>Observation %1: %2</source>
        <translation>観測 %1: %2</translation>
    </message>
    <message>
        <source>It is stored, and runs once the service does.</source>
        <translation>保存しました。サービスの起動時に動作します。</translation>
    </message>
    <message>
        <source>It is no group observation at present. Publish it with --threshold 0 to have one at once.</source>
        <translation>現在はグループ観測ではありません。--threshold 0 で公開するとすぐに始まります。</translation>
    </message>
    <message>
        <source>A URI or an EID</source>
        <translation>URI または EID</translation>
    </message>
    <message>
        <source>With an EID, the resource</source>
        <translation>EID の場合はリソース</translation>
    </message>
    <message>
        <source>Where to join a multicast group</source>
        <translation>マルチキャストグループに参加するインターフェース</translation>
    </message>
    <message>
        <source>Join only a group observation that is protected in this group</source>
        <translation>このグループで保護されたグループ観測にだけ参加する</translation>
    </message>
    <message>
        <source>Listen without registering, from `observe export`</source>
        <translation>`observe export` のデータで、登録せずに受信する</translation>
    </message>
    <message>
        <source>Instead of registering, fetch the group&apos;s data for this token</source>
        <translation>登録せず、このトークンのグループデータを取得する</translation>
    </message>
    <message>
        <source>Observe and publish values, alone or in multicast groups</source>
        <translation>値を単独またはマルチキャストグループで観測・公開する</translation>
    </message>
    <message>
        <source>Print a resource&apos;s values as they come</source>
        <translation>リソースの値を届くたびに表示する</translation>
    </message>
    <message>
        <source>End after so many</source>
        <translation>この件数で終了する</translation>
    </message>
    <message>
        <source>Store an observation that runs on in the service</source>
        <translation>サービスで継続する観測を保存する</translation>
    </message>
    <message>
        <source>List the observations of all roles</source>
        <translation>すべての役割の観測を一覧表示する</translation>
    </message>
    <message>
        <source>Show one, with its log</source>
        <translation>ログとともに 1 つ表示する</translation>
    </message>
    <message>
        <source>Write a group observation&apos;s data, to hand to clients</source>
        <translation>クライアントに渡すグループ観測のデータを書き出す</translation>
    </message>
    <message>
        <source>Count a group&apos;s observers now</source>
        <translation>グループの観測者を今すぐ数える</translation>
    </message>
    <message>
        <source>Stop observing; for a published value, end its group observation</source>
        <translation>観測をやめる（公開値ではグループ観測を終了する）</translation>
    </message>
    <message>
        <source>Undo a cancellation</source>
        <translation>取り消しを元に戻す</translation>
    </message>
    <message>
        <source>Remove observations with their logs</source>
        <translation>観測をログごと削除する</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>None of the %1 packets has the PM option.</source>
        <translation>%1 個のパケットのどれにも PM オプションがありません。</translation>
    </message>
    <message>
        <source>TIME</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>LOST UP</source>
        <translation>上り損失</translation>
    </message>
    <message>
        <source>LOST DOWN</source>
        <translation>下り損失</translation>
    </message>
    <message>
        <source>UNANSWERED</source>
        <translation>無応答</translation>
    </message>
    <message>
        <source>ROUND TRIP</source>
        <translation>往復時間</translation>
    </message>
    <message>
        <source>Measure loss and delay on CoAP paths</source>
        <translation>CoAP 経路の損失と遅延を測定する</translation>
    </message>
    <message>
        <source>Measure the marked flows in captures</source>
        <translation>キャプチャ内のマーク付きフローを測定する</translation>
    </message>
    <message>
        <source>pcap or pcapng files, in their order from client to server</source>
        <translation>pcap または pcapng ファイル（クライアントからサーバーの順）</translation>
    </message>
    <message>
        <source>Packets in a block, if not pm_block</source>
        <translation>ブロックのパケット数（pm_block と異なる場合）</translation>
    </message>
    <message>
        <source>List the service&apos;s flows, worst first</source>
        <translation>サービスのフローを悪い順に一覧表示する</translation>
    </message>
    <message>
        <source>Show a flow, its segments and its history</source>
        <translation>フローとその区間、履歴を表示する</translation>
    </message>
    <message>
        <source>Stop probes</source>
        <translation>プローブを停止する</translation>
    </message>
    <message>
        <source>Let stopped probes run again</source>
        <translation>停止したプローブを再開する</translation>
    </message>
    <message>
        <source>Remove flows with their history</source>
        <translation>フローを履歴ごと削除する</translation>
    </message>
    <message>
        <source>TO</source>
        <translation>宛先</translation>
    </message>
    <message>
        <source>VERDICT</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>STATUS</source>
        <translation>状況</translation>
    </message>
    <message>
        <source>FLOW</source>
        <translation>フロー</translation>
    </message>
    <message>
        <source>%1 of %2 requests sent</source>
        <translation>%2 件中 %1 件の要求を送信</translation>
    </message>
    <message>
        <source>There is no answer.</source>
        <translation>応答がありません。</translation>
    </message>
    <message>
        <source>The probes are stored, and run once the service does.</source>
        <translation>プローブを保存しました。サービスの起動時に動作します。</translation>
    </message>
    <message>
        <source>A URI or an EID; with --filter or --view, optionally a path</source>
        <translation>URI または EID。--filter や --view では任意でパス</translation>
    </message>
    <message>
        <source>A URI, an EID, --filter or --view</source>
        <translation>URI、EID、--filter、--view のいずれか</translation>
    </message>
    <message>
        <source>The least time between requests (%1)</source>
        <translation>要求の最小間隔 (%1)</translation>
    </message>
    <message>
        <source>How many requests (%1)</source>
        <translation>要求の数 (%1)</translation>
    </message>
    <message>
        <source>0 for the square and spin bits, 1 for the combined bit</source>
        <translation>0 はスクエアビットとスピンビット、1 は結合ビット</translation>
    </message>
    <message>
        <source>Packets in a block, if the server differs from pm_block</source>
        <translation>ブロックのパケット数（サーバーが pm_block と異なる場合）</translation>
    </message>
    <message>
        <source>Use the option that is safe to forward</source>
        <translation>転送しても安全なオプションを使う</translation>
    </message>
    <message>
        <source>Where the option travels with OSCORE</source>
        <translation>OSCORE でのオプションの位置</translation>
    </message>
    <message>
        <source>Measure the path to a server, and show the result</source>
        <translation>サーバーまでの経路を測定し、結果を表示する</translation>
    </message>
    <message>
        <source>Store probes that run on in the service</source>
        <translation>サービスで継続するプローブを保存する</translation>
    </message>
    <message>
        <source>In percent; 0 for off</source>
        <translation>パーセント（0 で無効）</translation>
    </message>
    <message>
        <source>In milliseconds; 0 for off</source>
        <translation>ミリ秒（0 で無効）</translation>
    </message>
    <message>
        <source>Offer a value at the CoAP endpoint, or change it</source>
        <translation>CoAP エンドポイントで値を公開または変更する</translation>
    </message>
    <message>
        <source>Such as /tariff</source>
        <translation>例: /tariff</translation>
    </message>
    <message>
        <source>Text; for CBOR, JSON</source>
        <translation>テキスト（CBOR の場合は JSON）</translation>
    </message>
    <message>
        <source>The value as bytes</source>
        <translation>バイト列としての値</translation>
    </message>
    <message>
        <source>text, json, cbor, senml+json, senml+cbor or a number</source>
        <translation>text、json、cbor、senml+json、senml+cbor または番号</translation>
    </message>
    <message>
        <source>The multicast group, if not observe_group</source>
        <translation>マルチキャストグループ（observe_group と異なる場合）</translation>
    </message>
    <message>
        <source>Protect it in this group</source>
        <translation>このグループで保護する</translation>
    </message>
    <message>
        <source>Observers that make a group; 0 for always, -1 for observe_threshold</source>
        <translation>グループ化する観測者数（0 は常に、-1 は observe_threshold）</translation>
    </message>
    <message>
        <source>How long the value stays fresh (1h)</source>
        <translation>値の有効時間 (1h)</translation>
    </message>
    <message>
        <source>What is not given stays as it is.</source>
        <translation>指定しない項目は変わりません。</translation>
    </message>
    <message>
        <source>RESOURCE</source>
        <translation>リソース</translation>
    </message>
    <message>
        <source>ATTRIBUTES</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Send one CoAP request to a device or URI</source>
        <translation>デバイスまたは URI に CoAP 要求を 1 つ送る</translation>
    </message>
    <message>
        <source>List a server&apos;s resources</source>
        <translation>サーバーのリソースを一覧表示する</translation>
    </message>
    <message>
        <source>Read one</source>
        <translation>読み取る</translation>
    </message>
    <message>
        <source>Replace one</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Post to one</source>
        <translation>POST する</translation>
    </message>
    <message>
        <source>Delete one</source>
        <translation>削除する</translation>
    </message>
    <message>
        <source>A content format&apos;s name or number</source>
        <translation>コンテンツ形式の名前または番号</translation>
    </message>
    <message>
        <source>SUCCEEDED</source>
        <translation>成功</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>WAVE</source>
        <translation>ウェーブ</translation>
    </message>
    <message>
        <source>BEFORE</source>
        <translation>更新前</translation>
    </message>
    <message>
        <source>Blocks are only known while a rollout runs.</source>
        <translation>ブロックが分かるのはロールアウトの実行中だけです。</translation>
    </message>
    <message>
        <source>Start, watch and steer firmware rollouts</source>
        <translation>ファームウェアのロールアウトを開始、監視、操作する</translation>
    </message>
    <message>
        <source>List the rollouts</source>
        <translation>ロールアウトを一覧表示する</translation>
    </message>
    <message>
        <source>Show progress; fail unless every device succeeds</source>
        <translation>進捗を表示し、全デバイスが成功しなければ失敗にする</translation>
    </message>
    <message>
        <source>Show a rollout&apos;s progress and plan</source>
        <translation>ロールアウトの進捗と計画を表示する</translation>
    </message>
    <message>
        <source>Show which blocks its devices hold</source>
        <translation>デバイスが持つブロックを表示する</translation>
    </message>
    <message>
        <source>List its devices, with each failure&apos;s reason</source>
        <translation>デバイスを失敗理由とともに一覧表示する</translation>
    </message>
    <message>
        <source>Print CSV</source>
        <translation>CSV を出力する</translation>
    </message>
    <message>
        <source>Stop sending, and cancel loads still to come</source>
        <translation>送信を止め、予定のロードを取り消す</translation>
    </message>
    <message>
        <source>Go on after a pause or a halt</source>
        <translation>一時停止や自動停止の後に続行する</translation>
    </message>
    <message>
        <source>End it, and cancel loads still to come</source>
        <translation>終了し、予定のロードを取り消す</translation>
    </message>
    <message>
        <source>Let the next wave begin</source>
        <translation>次のウェーブを開始させる</translation>
    </message>
    <message>
        <source>Try the failed and skipped devices again</source>
        <translation>失敗・スキップしたデバイスを再試行する</translation>
    </message>
    <message>
        <source>Stop taking in devices that match later</source>
        <translation>後から一致するデバイスの取り込みをやめる</translation>
    </message>
    <message>
        <source>Activate now, or set another time</source>
        <translation>今すぐ有効化する、または別の時刻を設定する</translation>
    </message>
    <message>
        <source>In the rollout&apos;s zone</source>
        <translation>ロールアウトのタイムゾーンで</translation>
    </message>
    <message>
        <source>Abort it, and take its updated devices back to their earlier images</source>
        <translation>中止し、更新済みデバイスを以前のイメージに戻す</translation>
    </message>
    <message>
        <source>Rollout %1: %2. %3</source>
        <translation>ロールアウト %1: %2。%3</translation>
    </message>
    <message>
        <source>Rollout %1, %2: %3. %4</source>
        <translation>ロールアウト %1、%2: %3。%4</translation>
    </message>
    <message>
        <source>Stopped waiting. Rollout %1 goes on whenever the service runs.</source>
        <translation>待機をやめました。ロールアウト %1 はサービスの動作中に続行されます。</translation>
    </message>
    <message>
        <source>No service is running. The rollout begins when one does.</source>
        <translation>サービスが動作していません。起動するとロールアウトが始まります。</translation>
    </message>
    <message>
        <source>Update the devices that match a filter</source>
        <translation>フィルターに一致するデバイスを更新する</translation>
    </message>
    <message>
        <source>The image&apos;s hash, or its beginning</source>
        <translation>イメージのハッシュ、またはその先頭</translation>
    </message>
    <message>
        <source>The targets; &apos;&apos; is every device</source>
        <translation>対象（&apos;&apos; は全デバイス）</translation>
    </message>
    <message>
        <source>A TIME is like 2027-03-01T02:00, 02:00 or +2h</source>
        <translation>TIME の例: 2027-03-01T02:00、02:00、+2h</translation>
    </message>
    <message>
        <source>Only show the targets and the prediction</source>
        <translation>対象と予測だけを表示する</translation>
    </message>
    <message>
        <source>The rollout&apos;s name</source>
        <translation>ロールアウトの名前</translation>
    </message>
    <message>
        <source>In bytes (512)</source>
        <translation>バイト (512)</translation>
    </message>
    <message>
        <source>When to send, such as &apos;Mon-Fri 22:00-06:00&apos;</source>
        <translation>送信する時間帯（例: &apos;Mon-Fri 22:00-06:00&apos;）</translation>
    </message>
    <message>
        <source>When to activate</source>
        <translation>有効化する時刻</translation>
    </message>
    <message>
        <source>Of the times, such as Europe/Berlin</source>
        <translation>時刻のタイムゾーン（例: Asia/Tokyo）</translation>
    </message>
    <message>
        <source>Devices that go first (1)</source>
        <translation>最初に更新するデバイス数 (1)</translation>
    </message>
    <message>
        <source>Percentages done after each wave, such as 10,50,100</source>
        <translation>各ウェーブ後の完了率（例: 10,50,100）</translation>
    </message>
    <message>
        <source>Halt above this percentage of failures (10)</source>
        <translation>失敗率がこれを超えたら停止する (10)</translation>
    </message>
    <message>
        <source>Wait for `rollout approve` after each wave</source>
        <translation>各ウェーブ後に `rollout approve` を待つ</translation>
    </message>
    <message>
        <source>How long a device may take to come back (30m)</source>
        <translation>デバイスの復帰を待つ時間 (30m)</translation>
    </message>
    <message>
        <source>How long to wait for a device that is down (24h)</source>
        <translation>停止中のデバイスを待つ時間 (24h)</translation>
    </message>
    <message>
        <source>Have devices keep their present image as the backup</source>
        <translation>現在のイメージをバックアップとして保持させる</translation>
    </message>
    <message>
        <source>Take in devices that match later, until `rollout close`</source>
        <translation>`rollout close` まで、後から一致するデバイスも取り込む</translation>
    </message>
    <message>
        <source>RULES</source>
        <translation>ルール数</translation>
    </message>
    <message>
        <source>FOR</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>RULE</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>A configuration group</source>
        <translation>構成グループ</translation>
    </message>
    <message>
        <source>Every device that has no other set</source>
        <translation>他のセットを持たない全デバイス</translation>
    </message>
    <message>
        <source>One of devices, --group and --default</source>
        <translation>デバイス、--group、--default のいずれか</translation>
    </message>
    <message>
        <source>List the service&apos;s rule sets</source>
        <translation>サービスのルールセットを一覧表示する</translation>
    </message>
    <message>
        <source>Give the service a rule file as a set</source>
        <translation>ルールファイルをセットとしてサービスに渡す</translation>
    </message>
    <message>
        <source>Also if there is a set of that name</source>
        <translation>同名のセットがあっても実行する</translation>
    </message>
    <message>
        <source>Write a set to a file</source>
        <translation>セットをファイルに書き出す</translation>
    </message>
    <message>
        <source>Remove a set</source>
        <translation>セットを削除する</translation>
    </message>
    <message>
        <source>Say which devices compress with a set</source>
        <translation>セットで圧縮するデバイスを指定する</translation>
    </message>
    <message>
        <source>Take that back</source>
        <translation>その指定を解除する</translation>
    </message>
    <message>
        <source>Show what compression has saved, by rule and device</source>
        <translation>圧縮の削減量をルール別・デバイス別に表示する</translation>
    </message>
    <message>
        <source>Devices by EID</source>
        <translation>EID で指定するデバイス</translation>
    </message>
    <message>
        <source>Such as &apos;state:down firmware&lt;6.9&apos;; &apos;&apos; is every device</source>
        <translation>例: &apos;state:down firmware&lt;6.9&apos;（&apos;&apos; は全デバイス）</translation>
    </message>
    <message>
        <source>The filter of a saved view</source>
        <translation>保存済みビューのフィルター</translation>
    </message>
    <message>
        <source>An EID, --filter or --view</source>
        <translation>EID、--filter、--view のいずれか</translation>
    </message>
    <message>
        <source>There is no view “%1”.</source>
        <translation>ビュー「%1」はありません。</translation>
    </message>
    <message>
        <source>A service or console is already running on the data directory %1.</source>
        <translation>データディレクトリ %1 では既にサービスまたはコンソールが動作中です。</translation>
    </message>
    <message>
        <source>Run the service without a window</source>
        <translation>ウィンドウなしでサービスを実行する</translation>
    </message>
    <message>
        <source>A resource directory to replicate, by its base URI</source>
        <translation>複製するリソースディレクトリのベース URI</translation>
    </message>
    <message>
        <source>Serve a simulated fleet of 2,000</source>
        <translation>2,000 台の模擬デバイス群を動かす</translation>
    </message>
    <message>
        <source>A PostgreSQL database, which the data directory then remembers</source>
        <translation>PostgreSQL データベース（データディレクトリに記憶されます）</translation>
    </message>
    <message>
        <source>This service&apos;s name among those on that database</source>
        <translation>そのデータベース上でのこのサービスの名前</translation>
    </message>
    <message>
        <source>The URL at which devices reach this service, for redirects</source>
        <translation>デバイスからこのサービスに届く URL（リダイレクト用）</translation>
    </message>
    <message>
        <source>These options hold for this run. `settings set` stores a setting.</source>
        <translation>これらのオプションは今回の実行だけに有効です。保存するには `settings set` を使います。</translation>
    </message>
    <message>
        <source>Show or change the stored settings</source>
        <translation>保存された設定を表示・変更する</translation>
    </message>
    <message>
        <source>Show the settings in force</source>
        <translation>有効な設定を表示する</translation>
    </message>
    <message>
        <source>Change and store settings</source>
        <translation>設定を変更して保存する</translation>
    </message>
    <message>
        <source>%1 of %2 devices registered</source>
        <translation>%2 台中 %1 台が登録済み</translation>
    </message>
    <message>
        <source>%1; signatures rejected: %2</source>
        <translation>%1、拒否された署名: %2</translation>
    </message>
    <message>
        <source>%1; observers with the value “%2”: %3</source>
        <translation>%1、値「%2」を持つ観測者: %3</translation>
    </message>
    <message>
        <source>Without --key or --data, devices check the form and dates of a signature, but not who made it.</source>
        <translation>--key も --data もない場合、デバイスは署名の形式と日付だけを確認し、署名者は確認しません。</translation>
    </message>
    <message>
        <source>Run simulated devices until stopped</source>
        <translation>停止するまで模擬デバイスを動かす</translation>
    </message>
    <message>
        <source>Where they register</source>
        <translation>登録先</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>台数</translation>
    </message>
    <message>
        <source>The share of datagrams lost on an average path, from 0 to 1</source>
        <translation>平均的な経路でのデータグラム損失率（0～1）</translation>
    </message>
    <message>
        <source>“%1” is not a number from 0 to 1.</source>
        <translation>「%1」は 0～1 の数ではありません。</translation>
    </message>
    <message>
        <source>Packets in a block of the PM option</source>
        <translation>PM オプションの 1 ブロックのパケット数</translation>
    </message>
    <message>
        <source>A resource that the devices observe</source>
        <translation>デバイスが観測するリソース</translation>
    </message>
    <message>
        <source>Resource directories at which they register</source>
        <translation>登録先のリソースディレクトリ</translation>
    </message>
    <message>
        <source>The rules with which they compress</source>
        <translation>圧縮に使うルール</translation>
    </message>
    <message>
        <source>The service&apos;s SCHC endpoint, for devices that compress</source>
        <translation>圧縮するデバイス用のサービスの SCHC エンドポイント</translation>
    </message>
    <message>
        <source>The same seed gives the same fleet</source>
        <translation>同じシードからは同じデバイス群ができます</translation>
    </message>
    <message>
        <source>The service&apos;s public key, from `key export`</source>
        <translation>サービスの公開鍵（`key export` の出力）</translation>
    </message>
    <message>
        <source>The first registration interval, in seconds</source>
        <translation>最初の登録間隔（秒）</translation>
    </message>
    <message>
        <source>Data directory</source>
        <translation>データディレクトリ</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>データベース</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>サービス</translation>
    </message>
    <message>
        <source>not running</source>
        <translation>停止中</translation>
    </message>
    <message>
        <source>Running for</source>
        <translation>稼働時間</translation>
    </message>
    <message>
        <source>Listening on</source>
        <translation>待ち受け</translation>
    </message>
    <message>
        <source>Standard CoAP on</source>
        <translation>標準 CoAP</translation>
    </message>
    <message>
        <source>With DTLS on</source>
        <translation>DTLS</translation>
    </message>
    <message>
        <source>SCHC on</source>
        <translation>SCHC</translation>
    </message>
    <message>
        <source>Remote access on</source>
        <translation>リモートアクセス</translation>
    </message>
    <message>
        <source>Prometheus on</source>
        <translation>Prometheus</translation>
    </message>
    <message>
        <source>This service</source>
        <translation>このサービス</translation>
    </message>
    <message>
        <source>Leader</source>
        <translation>リーダー</translation>
    </message>
    <message>
        <source>Signed in as</source>
        <translation>サインイン名</translation>
    </message>
    <message>
        <source>Last malformed</source>
        <translation>直近の不正形式</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Show the service&apos;s state and datagram counts</source>
        <translation>サービスの状態とデータグラム数を表示する</translation>
    </message>
    <message>
        <source>Moved %1 rows. This data directory uses PostgreSQL from now on.</source>
        <translation>%1 行を移しました。このデータディレクトリは今後 PostgreSQL を使います。</translation>
    </message>
    <message>
        <source>The backup is made and checked. Devices in it: %1.</source>
        <translation>バックアップを作成し、検査しました。デバイス数: %1。</translation>
    </message>
    <message>
        <source>The backup is restored. Devices in it: %1.</source>
        <translation>バックアップを復元しました。デバイス数: %1。</translation>
    </message>
    <message>
        <source>Back up, restore and move the data</source>
        <translation>データのバックアップ、復元、移行</translation>
    </message>
    <message>
        <source>Copy the data and keys into a new folder, also while the service runs</source>
        <translation>データと鍵を新しいフォルダーにコピーする（サービス動作中も可）</translation>
    </message>
    <message>
        <source>Fill the data directory from a backup</source>
        <translation>バックアップからデータディレクトリを復元する</translation>
    </message>
    <message>
        <source>Set aside what the data directory holds</source>
        <translation>データディレクトリの現在の内容を退避する</translation>
    </message>
    <message>
        <source>Copy everything from SQLite into an empty PostgreSQL database, and use that</source>
        <translation>SQLite の全内容を空の PostgreSQL データベースにコピーして切り替える</translation>
    </message>
    <message>
        <source>Such as postgresql://user@host:5432/meshdeck</source>
        <translation>例: postgresql://user@host:5432/meshdeck</translation>
    </message>
    <message>
        <source>Packets that came too fast to be read: %1.</source>
        <translation>速すぎて読めなかったパケット: %1。</translation>
    </message>
    <message>
        <source>Such as &apos;device:EID path:/r code:4.xx&apos;</source>
        <translation>例: &apos;device:EID path:/r code:4.xx&apos;</translation>
    </message>
    <message>
        <source>Print every field</source>
        <translation>すべてのフィールドを表示する</translation>
    </message>
    <message>
        <source>Decode the packets of a capture</source>
        <translation>キャプチャのパケットをデコードする</translation>
    </message>
    <message>
        <source>The public key that signatures are checked with</source>
        <translation>署名の検証に使う公開鍵</translation>
    </message>
    <message>
        <source>SCHC rules</source>
        <translation>SCHC ルール</translation>
    </message>
    <message>
        <source>The port to which devices send SCHC</source>
        <translation>デバイスが SCHC を送るポート</translation>
    </message>
    <message>
        <source>The service&apos;s own packets</source>
        <translation>サービス自身のパケット</translation>
    </message>
    <message>
        <source>Print or save them until stopped</source>
        <translation>停止するまで表示または保存する</translation>
    </message>
    <message>
        <source>Stop after so many</source>
        <translation>この件数で停止する</translation>
    </message>
    <message>
        <source>Save them as a pcap file instead</source>
        <translation>代わりに pcap ファイルに保存する</translation>
    </message>
    <message>
        <source>PAN</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>No device is in PAN %1.</source>
        <translation>PAN %1 にデバイスはありません。</translation>
    </message>
    <message>
        <source>WHO</source>
        <translation>実行者</translation>
    </message>
    <message>
        <source>WHAT</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>The PANs and their routing trees</source>
        <translation>PAN とそのルーティングツリー</translation>
    </message>
    <message>
        <source>List the PANs</source>
        <translation>PAN を一覧表示する</translation>
    </message>
    <message>
        <source>Show a PAN&apos;s routing tree</source>
        <translation>PAN のルーティングツリーを表示する</translation>
    </message>
    <message>
        <source>Found in the text, EID or user</source>
        <translation>本文、EID、ユーザーから検索</translation>
    </message>
    <message>
        <source>The newest this many (100)</source>
        <translation>新しい順にこの件数 (100)</translation>
    </message>
    <message>
        <source>Only those before this ID</source>
        <translation>この ID より前のものだけ</translation>
    </message>
    <message>
        <source>Events and alarms</source>
        <translation>イベントとアラーム</translation>
    </message>
    <message>
        <source>List events, newest first</source>
        <translation>イベントを新しい順に一覧表示する</translation>
    </message>
    <message>
        <source>Only alarms that have not cleared</source>
        <translation>未解消のアラームだけ</translation>
    </message>
    <message>
        <source>Only alarms that nobody has acknowledged</source>
        <translation>未確認のアラームだけ</translation>
    </message>
    <message>
        <source>Acknowledge alarms</source>
        <translation>アラームを確認済みにする</translation>
    </message>
    <message>
        <source>Who did what, when, and to how many devices</source>
        <translation>誰がいつ何台のデバイスに何をしたか</translation>
    </message>
    <message>
        <source>Another service has started under the name “%1”, so this one rests. Give each its own --name.</source>
        <translation>別のサービスが「%1」の名前で起動したため、このサービスは休止します。それぞれに別の --name を付けてください。</translation>
    </message>
    <message>
        <source>The server&apos;s certificate is not for %1.</source>
        <translation>サーバーの証明書は %1 のものではありません。</translation>
    </message>
    <message>
        <source>The server rejects the request with a reset.</source>
        <translation>サーバーがリセットで要求を拒否しました。</translation>
    </message>
    <message>
        <source>DTLS has failed. Check the key, or the certificates on both sides.</source>
        <translation>DTLS に失敗しました。鍵または双方の証明書を確認してください。</translation>
    </message>
    <message>
        <source>Nothing listens at %1.</source>
        <translation>%1 では何も待ち受けていません。</translation>
    </message>
    <message>
        <source>There is no DTLS credential “%1”.</source>
        <translation>DTLS 認証情報「%1」はありません。</translation>
    </message>
    <message>
        <source>No socket to %1 can be opened: %2.</source>
        <translation>%1 へのソケットを開けません: %2。</translation>
    </message>
    <message>
        <source>The message is too large for a datagram, or repeats an option that must not be.</source>
        <translation>メッセージがデータグラムに収まらないか、繰り返せないオプションが重複しています。</translation>
    </message>
    <message>
        <source>The message cannot be sent: there is no route, or the connection has ended.</source>
        <translation>メッセージを送信できません。経路がないか、接続が終了しています。</translation>
    </message>
    <message>
        <source>Cannot listen on %2: %1.</source>
        <translation>%2 で待ち受けできません: %1。</translation>
    </message>
    <message>
        <source>No interface is found for the group %1. Name one.</source>
        <translation>グループ %1 のインターフェースが見つかりません。指定してください。</translation>
    </message>
    <message>
        <source>This machine has no interface “%1”.</source>
        <translation>このマシンにインターフェース「%1」はありません。</translation>
    </message>
    <message>
        <source>A group observation needs the endpoint without DTLS. Set “coap”.</source>
        <translation>グループ観測には DTLS なしのエンドポイントが必要です。「coap」を設定してください。</translation>
    </message>
    <message>
        <source>The endpoint %1 has no address from which to notify %2.</source>
        <translation>エンドポイント %1 には %2 へ通知できるアドレスがありません。</translation>
    </message>
    <message>
        <source>The service no longer listens on %1.</source>
        <translation>サービスはもう %1 で待ち受けていません。</translation>
    </message>
    <message>
        <source>Nothing can be sent to %1: %2.</source>
        <translation>%1 に送信できません: %2。</translation>
    </message>
    <message>
        <source>The console for fleets of CSMP devices.</source>
        <translation>CSMP デバイス群のためのコンソール。</translation>
    </message>
    <message>
        <source>The data directory.</source>
        <translation>データディレクトリ。</translation>
    </message>
    <message>
        <source>Show a simulated fleet of 2,000.</source>
        <translation>2,000 台の模擬デバイス群を表示します。</translation>
    </message>
    <message>
        <source>A service on another machine.</source>
        <translation>別のマシン上のサービス。</translation>
    </message>
    <message>
        <source>Holds the token for it, in place of MESHDECK_TOKEN.</source>
        <translation>トークンを収めたファイル（MESHDECK_TOKEN の代わり）。</translation>
    </message>
    <message>
        <source>The SHA-256 of its certificate.</source>
        <translation>その証明書の SHA-256。</translation>
    </message>
    <message>
        <source>The authority that has signed its certificate.</source>
        <translation>その証明書に署名した認証局。</translation>
    </message>
    <message>
        <source>light or dark, for this run.</source>
        <translation>light または dark（今回の実行のみ）。</translation>
    </message>
    <message>
        <source>Save the window once the page has data, and exit.</source>
        <translation>ページにデータが表示されたらウィンドウを保存して終了します。</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>予期しない引数「%1」です。</translation>
    </message>
    <message>
        <source>“%1” is not a theme. The themes are light and dark.</source>
        <translation>「%1」はテーマではありません。テーマは light と dark です。</translation>
    </message>
    <message>
        <source>--token-file, --pin and --ca go with --connect; --data and --demo do not.</source>
        <translation>--token-file、--pin、--ca は --connect と併用します。--data と --demo は併用できません。</translation>
    </message>
    <message>
        <source>There is no page “%1”. See --help for the pages.</source>
        <translation>ページ「%1」はありません。--help を参照してください。</translation>
    </message>
    <message>
        <source>There is no display. To run without a window, use: meshdeck-cli serve</source>
        <translation>ディスプレイがありません。ウィンドウなしで実行するには: meshdeck-cli serve</translation>
    </message>
    <message>
        <source>The page had no data after a minute.</source>
        <translation>1 分待ってもページにデータがありませんでした。</translation>
    </message>
    <message>
        <source>The host “%1” cannot be found: %2.</source>
        <translation>ホスト「%1」が見つかりません: %2。</translation>
    </message>
    <message>
        <source>Cannot listen on %1: the port is in use. Stop the other program, or choose another port.</source>
        <translation>%1 で待ち受けできません。ポートが使用中です。他のプログラムを止めるか、別のポートを選んでください。</translation>
    </message>
    <message>
        <source>Cannot listen on %1: this machine has no such address.</source>
        <translation>%1 で待ち受けできません。このマシンにそのアドレスはありません。</translation>
    </message>
    <message>
        <source>The group %1 cannot be joined: %2.</source>
        <translation>グループ %1 に参加できません: %2。</translation>
    </message>
    <message>
        <source>No certificate could be made.</source>
        <translation>証明書を作成できませんでした。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 に PEM 形式の証明書がありません。</translation>
    </message>
    <message>
        <source>%1 is not the key of that certificate: an RSA or EC key in PEM form, without a passphrase.</source>
        <translation>%1 はその証明書の鍵ではありません。パスフレーズなしの PEM 形式の RSA または EC 鍵が必要です。</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>%1 に接続できません: %2。</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted: %2. Give --ca, or --pin with what `status` shows at the service.</source>
        <translation>%1 の証明書は信頼されていません: %2。--ca を指定するか、サービス側の `status` が示す値を --pin に指定してください。</translation>
    </message>
    <message>
        <source>The certificate of %1 is not the pinned one. The token has not been sent.</source>
        <translation>%1 の証明書がピンと一致しません。トークンは送信していません。</translation>
    </message>
    <message>
        <source>%1 refuses the connection. %2</source>
        <translation>%1 が接続を拒否しました。%2</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 が応答しません。</translation>
    </message>
    <message>
        <source>Sign in with a token first.</source>
        <translation>先にトークンでサインインしてください。</translation>
    </message>
    <message>
        <source>The service cannot check tokens at the moment, because its database is away.</source>
        <translation>データベースに接続できないため、現在トークンを確認できません。</translation>
    </message>
    <message>
        <source>The token is unknown, or has been revoked.</source>
        <translation>トークンが不明か、失効しています。</translation>
    </message>
    <message>
        <source>The service has %1 remote clients already.</source>
        <translation>リモートクライアントが既に %1 件接続しています。</translation>
    </message>
    <message>
        <source>Remote access has been turned off.</source>
        <translation>リモートアクセスは無効になりました。</translation>
    </message>
    <message>
        <source>%1 is in use by a service that is not the demo.</source>
        <translation>%1 はデモ以外のサービスが使用中です。</translation>
    </message>
    <message>
        <source>Another Meshdeck program is using %1 and does not answer. Wait for it to finish, or stop it.</source>
        <translation>別の Meshdeck プログラムが %1 を使用中で、応答しません。終了を待つか、停止してください。</translation>
    </message>
    <message>
        <source>%1 exists already. A backup goes into a new folder.</source>
        <translation>%1 は既に存在します。バックアップには新しいフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>%1 is from the future. Set this machine&apos;s clock first.</source>
        <translation>%1 の日時が未来です。先にこのマシンの時計を合わせてください。</translation>
    </message>
    <message>
        <source>%1 is not a backup of Meshdeck.</source>
        <translation>%1 は Meshdeck のバックアップではありません。</translation>
    </message>
    <message>
        <source>%1 holds data. To set that aside and restore over it, add --replace.</source>
        <translation>%1 にはデータがあります。退避して復元するには --replace を付けてください。</translation>
    </message>
    <message>
        <source>%1 cannot be copied: %2.</source>
        <translation>%1 をコピーできません: %2。</translation>
    </message>
    <message>
        <source>The request is rejected.</source>
        <translation>要求は拒否されました。</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>プローブ %1</translation>
    </message>
    <message>
        <source>%1 has never registered, so its address is not known.</source>
        <translation>%1 は一度も登録していないため、アドレスが不明です。</translation>
    </message>
    <message>
        <source>With devices, give a path such as /ping instead of a whole URI.</source>
        <translation>デバイスには URI 全体ではなく /ping などのパスを指定してください。</translation>
    </message>
    <message>
        <source>There is no group “%1”.</source>
        <translation>グループ「%1」はありません。</translation>
    </message>
    <message>
        <source>Say whom it is for: devices, a group, or the default.</source>
        <translation>対象（デバイス、グループ、既定）を指定してください。</translation>
    </message>
    <message>
        <source>Saved the rule set %1.</source>
        <translation>ルールセット %1 を保存しました。</translation>
    </message>
    <message>
        <source>Removed the rule set %1.</source>
        <translation>ルールセット %1 を削除しました。</translation>
    </message>
    <message>
        <source>the group %1</source>
        <translation>グループ %1</translation>
    </message>
    <message>
        <source>chosen devices</source>
        <translation>選択したデバイス</translation>
    </message>
    <message>
        <source>all other devices</source>
        <translation>その他すべてのデバイス</translation>
    </message>
    <message>
        <source>Took the rule set from %1.</source>
        <translation>%1 からルールセットを外しました。</translation>
    </message>
    <message>
        <source>Assigned the rule set %1 to %2.</source>
        <translation>ルールセット %1 を %2 に割り当てました。</translation>
    </message>
    <message>
        <source>The control socket %1 cannot be opened: %2.</source>
        <translation>制御ソケット %1 を開けません: %2。</translation>
    </message>
    <message>
        <source>%1 uses “%2”. Remove that first.</source>
        <translation>%1 が「%2」を使用中です。先にそちらを削除してください。</translation>
    </message>
    <message>
        <source>A name must not begin with %1.</source>
        <translation>名前を %1 で始めることはできません。</translation>
    </message>
    <message>
        <source>There is no OSCORE group “%1”.</source>
        <translation>OSCORE グループ「%1」はありません。</translation>
    </message>
    <message>
        <source>There is a credential “%1” already.</source>
        <translation>認証情報「%1」は既にあります。</translation>
    </message>
    <message>
        <source>This service only listens in that group. Import the new file from its manager.</source>
        <translation>このサービスはそのグループでは受信専用です。管理者から新しいファイルをインポートしてください。</translation>
    </message>
    <message>
        <source>That would replace “%1”, whose keys the file does not have. Give another name, or remove that first.</source>
        <translation>「%1」が置き換わりますが、ファイルにはその鍵がありません。別の名前にするか、先に削除してください。</translation>
    </message>
    <message>
        <source>There is no credential “%1”.</source>
        <translation>認証情報「%1」はありません。</translation>
    </message>
    <message>
        <source>Saved the credential %1.</source>
        <translation>認証情報 %1 を保存しました。</translation>
    </message>
    <message>
        <source>Removed the credential %1.</source>
        <translation>認証情報 %1 を削除しました。</translation>
    </message>
    <message>
        <source>Rekeyed the OSCORE group %1.</source>
        <translation>OSCORE グループ %1 の鍵を更新しました。</translation>
    </message>
    <message>
        <source>Saved the OSCORE group %1.</source>
        <translation>OSCORE グループ %1 を保存しました。</translation>
    </message>
    <message>
        <source>Exported the keys of the OSCORE group %1.</source>
        <translation>OSCORE グループ %1 の鍵をエクスポートしました。</translation>
    </message>
    <message>
        <source>The data directory %2 cannot be written: %1. Choose another with --data.</source>
        <translation>データディレクトリ %2 に書き込めません: %1。--data で別の場所を選んでください。</translation>
    </message>
    <message>
        <source>%1 holds your own data, which the demo would mix with. Give the demo an empty folder, or leave out --data.</source>
        <translation>%1 には実データがあり、デモと混ざってしまいます。空のフォルダーを指定するか、--data を省いてください。</translation>
    </message>
    <message>
        <source>all devices</source>
        <translation>すべてのデバイス</translation>
    </message>
    <message>
        <source>%1 is not in the inventory.</source>
        <translation>%1 は台帳にありません。</translation>
    </message>
    <message>
        <source>Read %1 from %2.</source>
        <translation>%2 から %1 を読み取りました。</translation>
    </message>
    <message>
        <source>Ask for at most %1 devices at a time.</source>
        <translation>一度に要求できるのは %1 台までです。</translation>
    </message>
    <message>
        <source>The service cannot sort by that column.</source>
        <translation>その列では並べ替えできません。</translation>
    </message>
    <message>
        <source>There is no device %1.</source>
        <translation>デバイス %1 はありません。</translation>
    </message>
    <message>
        <source>Removed the registration %1.</source>
        <translation>登録 %1 を削除しました。</translation>
    </message>
    <message>
        <source>There is no rule “%1”.</source>
        <translation>ルール「%1」はありません。</translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln 件のアラームを確認しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved the alarm rule %1: %2.</source>
        <translation>アラームルール %1 を保存しました: %2。</translation>
    </message>
    <message>
        <source>Removed the alarm rule %1.</source>
        <translation>アラームルール %1 を削除しました。</translation>
    </message>
    <message>
        <source>No service leads at the moment. One takes over within 30 seconds.</source>
        <translation>現在リーダーがいません。30 秒以内にいずれかが引き継ぎます。</translation>
    </message>
    <message>
        <source>The leading service was lost before it answered. The request may have been carried out.</source>
        <translation>応答の前にリーダーが失われました。要求は実行された可能性があります。</translation>
    </message>
    <message>
        <source>The groups none and default cannot be removed.</source>
        <translation>グループ none と default は削除できません。</translation>
    </message>
    <message>
        <source>Removed the group %1.</source>
        <translation>グループ %1 を削除しました。</translation>
    </message>
    <message>
        <source>The service does not know that metric or span.</source>
        <translation>その指標または期間には対応していません。</translation>
    </message>
    <message>
        <source>The image is in use by rollout %1.</source>
        <translation>イメージはロールアウト %1 が使用中です。</translation>
    </message>
    <message numerus="yes">
        <source>The image is in use: it runs on %Ln device(s), and a rollback would need it.</source>
        <translation>
            <numerusform>イメージは使用中です。%Ln 台で動作しており、ロールバックに必要です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Added the image %1.</source>
        <translation>イメージ %1 を追加しました。</translation>
    </message>
    <message>
        <source>Deleted the image %1.</source>
        <translation>イメージ %1 を削除しました。</translation>
    </message>
    <message>
        <source>The import was interrupted, and nothing was changed. Begin it again.</source>
        <translation>インポートが中断され、何も変更されていません。やり直してください。</translation>
    </message>
    <message>
        <source>An import holds at most 1 GiB.</source>
        <translation>インポートは 1 GiB までです。</translation>
    </message>
    <message>
        <source>added the labels %1</source>
        <translation>ラベル %1 を追加</translation>
    </message>
    <message>
        <source>removed the labels %1</source>
        <translation>ラベル %1 を削除</translation>
    </message>
    <message>
        <source>moved to the group %1</source>
        <translation>グループ %1 へ移動</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>廃止</translation>
    </message>
    <message>
        <source>brought back</source>
        <translation>復帰</translation>
    </message>
    <message>
        <source>Imported an inventory: %1 added, %2 updated.</source>
        <translation>台帳をインポートしました: 追加 %1、更新 %2。</translation>
    </message>
    <message>
        <source>Edited %1: %2.</source>
        <translation>%1 を編集しました: %2。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 が重複しています。</translation>
    </message>
    <message>
        <source>%1 is already in the inventory.</source>
        <translation>%1 は既に台帳にあります。</translation>
    </message>
    <message>
        <source>Added or edited %1.</source>
        <translation>%1 を追加または編集しました。</translation>
    </message>
    <message>
        <source>Added or edited devices.</source>
        <translation>デバイスを追加または編集しました。</translation>
    </message>
    <message>
        <source>Admitted %1.</source>
        <translation>%1 を承認しました。</translation>
    </message>
    <message>
        <source>Sent “%1” to %2.</source>
        <translation>「%1」を %2 に送信しました。</translation>
    </message>
    <message>
        <source>Cancelled job %1.</source>
        <translation>ジョブ %1 を取り消しました。</translation>
    </message>
    <message>
        <source>Late answers go to the service&apos;s own address, so the service must be running.</source>
        <translation>遅延応答はサービスのアドレスに届くため、サービスが動作している必要があります。</translation>
    </message>
    <message>
        <source>The signing key %1 cannot be read: %2.</source>
        <translation>署名鍵 %1 を読み込めません: %2。</translation>
    </message>
    <message>
        <source>The signing key %1 cannot be used. %2</source>
        <translation>署名鍵 %1 は使えません。%2</translation>
    </message>
    <message>
        <source>The signing key %1 is missing, and the devices in this data directory rely on it. Put it back, or put another P-256 private key there.</source>
        <translation>署名鍵 %1 がありません。このデータディレクトリのデバイスはその鍵に依存しています。元に戻すか、別の P-256 秘密鍵を置いてください。</translation>
    </message>
    <message>
        <source>This public key holds a zero byte. Devices built on Cisco&apos;s OpenCSMP agent cannot check signatures with it.</source>
        <translation>この公開鍵にはゼロのバイトがあります。Cisco の OpenCSMP エージェントを使うデバイスはこの鍵で署名を検証できません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</source>
        <translation>
            <numerusform>%Ln 台が現在の鍵で登録済みです。新しい鍵を持たないデバイスはこのサービスを無視します。続行するには --replace を付けてください。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is a next key already. Switch to it, or discard it.</source>
        <translation>次の鍵は既にあります。切り替えるか破棄してください。</translation>
    </message>
    <message>
        <source>That is the present key.</source>
        <translation>それは現在の鍵です。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.</source>
        <translation>
            <numerusform>%Ln 台が切り離されるおそれがあります: %1。フィルター「%2」で一覧できます。続行するには --force を付けてください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Replaced the signing key.</source>
        <translation>署名鍵を置き換えました。</translation>
    </message>
    <message>
        <source>Prepared the next signing key.</source>
        <translation>次の署名鍵を準備しました。</translation>
    </message>
    <message>
        <source>Discarded the next signing key.</source>
        <translation>次の署名鍵を破棄しました。</translation>
    </message>
    <message>
        <source>There is no service “%1” on this database.</source>
        <translation>このデータベースにサービス「%1」はありません。</translation>
    </message>
    <message>
        <source>The service “%1” is running. Stop it first.</source>
        <translation>サービス「%1」は動作中です。先に停止してください。</translation>
    </message>
    <message>
        <source>No other service could take its devices. One must run, with an address that devices can be sent to (--advertise).</source>
        <translation>デバイスを引き受けられるサービスがありません。リダイレクト先アドレス (--advertise) を持つサービスが動作している必要があります。</translation>
    </message>
    <message>
        <source>Service %1: %2.</source>
        <translation>サービス %1: %2。</translation>
    </message>
    <message>
        <source>Observation %1 is the proxy&apos;s, and ends when its clients leave.</source>
        <translation>観測 %1 はプロキシのもので、クライアントがいなくなると終了します。</translation>
    </message>
    <message>
        <source>Only a group observation of this service can be counted; %1 is none.</source>
        <translation>数えられるのはこのサービスのグループ観測だけです。%1 は該当しません。</translation>
    </message>
    <message>
        <source>There is no observation %1.</source>
        <translation>観測 %1 はありません。</translation>
    </message>
    <message>
        <source>Observation %1</source>
        <translation>観測 %1</translation>
    </message>
    <message>
        <source>Started observing %1.</source>
        <translation>%1 の観測を開始しました。</translation>
    </message>
    <message>
        <source>Published %1.</source>
        <translation>%1 を公開しました。</translation>
    </message>
    <message>
        <source>Observations %1: %2.</source>
        <translation>観測 %1: %2。</translation>
    </message>
    <message>
        <source>Choose 1 to %1 devices; these are %2.</source>
        <translation>1～%1 台を選んでください（現在 %2 台）。</translation>
    </message>
    <message>
        <source>Started measuring %1.</source>
        <translation>%1 の測定を開始しました。</translation>
    </message>
    <message>
        <source>Flows %1: %2.</source>
        <translation>フロー %1: %2。</translation>
    </message>
    <message>
        <source>The method is unknown, or the body has more than %1 bytes.</source>
        <translation>メソッドが不明か、本体が %1 バイトを超えています。</translation>
    </message>
    <message>
        <source>Too many requests are under way.</source>
        <translation>処理中の要求が多すぎます。</translation>
    </message>
    <message>
        <source>Sent %1 to %2: %3.</source>
        <translation>%1 を %2 に送信しました: %3。</translation>
    </message>
    <message>
        <source>A request under way</source>
        <translation>処理中の要求</translation>
    </message>
    <message>
        <source>There is nothing to roll back: no device of rollout %1 runs its image in place of a known one.</source>
        <translation>ロールバックするものがありません。ロールアウト %1 には、既知のイメージから更新されたデバイスがありません。</translation>
    </message>
    <message>
        <source>Started rollout %1 of %2.</source>
        <translation>%2 のロールアウト %1 を開始しました。</translation>
    </message>
    <message>
        <source>Rollout %1: %2.</source>
        <translation>ロールアウト %1: %2。</translation>
    </message>
    <message>
        <source>Rolled back rollout %1.</source>
        <translation>ロールアウト %1 をロールバックしました。</translation>
    </message>
    <message>
        <source>The device compresses, and the SCHC endpoint is off.</source>
        <translation>デバイスは圧縮を使いますが、SCHC エンドポイントが無効です。</translation>
    </message>
    <message>
        <source>This service leads now.</source>
        <translation>このサービスがリーダーになりました。</translation>
    </message>
    <message>
        <source>The fleet&apos;s signing key has been replaced. Until %1 is the new one, this service cannot take the lead.</source>
        <translation>署名鍵が置き換えられました。%1 を新しい鍵にするまで、このサービスはリーダーになれません。</translation>
    </message>
    <message>
        <source>Changed settings: %1.</source>
        <translation>設定を変更しました: %1。</translation>
    </message>
    <message>
        <source>The database URL cannot be read. Write it like postgresql://user@host:5432/meshdeck.</source>
        <translation>データベース URL を解釈できません。postgresql://user@host:5432/meshdeck の形で指定してください。</translation>
    </message>
    <message>
        <source>%1 holds devices, and %2 holds none. To take them along, run `database move` first.</source>
        <translation>%1 にはデバイスがあり、%2 にはありません。引き継ぐには先に `database move` を実行してください。</translation>
    </message>
    <message>
        <source>%1 is missing, or is not the key of the fleet in %2. Copy signing-key.pem from another service on that database.</source>
        <translation>%1 がないか、%2 のデバイス群の鍵ではありません。同じデータベースの別のサービスから signing-key.pem をコピーしてください。</translation>
    </message>
    <message>
        <source>%1 has no SQLite database in use, so there is nothing to move.</source>
        <translation>%1 は SQLite データベースを使っていないため、移すものがありません。</translation>
    </message>
    <message>
        <source>There is a token “%1” already. Revoke it, or choose another name.</source>
        <translation>トークン「%1」は既にあります。失効させるか、別の名前にしてください。</translation>
    </message>
    <message>
        <source>There can be at most %1 tokens.</source>
        <translation>トークンは %1 個までです。</translation>
    </message>
    <message>
        <source>The service does not know that role.</source>
        <translation>そのロールには対応していません。</translation>
    </message>
    <message>
        <source>There is no token “%1”.</source>
        <translation>トークン「%1」はありません。</translation>
    </message>
    <message>
        <source>Created the token %1, with the role %2.</source>
        <translation>トークン %1 をロール %2 で作成しました。</translation>
    </message>
    <message>
        <source>Revoked the token %1.</source>
        <translation>トークン %1 を失効させました。</translation>
    </message>
    <message>
        <source>No service is running, so there is no traffic to watch.</source>
        <translation>サービスが動作していないため、表示するトラフィックがありません。</translation>
    </message>
    <message>
        <source>There can be at most %1 views.</source>
        <translation>ビューは %1 個までです。</translation>
    </message>
    <message>
        <source>Saved the view %1.</source>
        <translation>ビュー %1 を保存しました。</translation>
    </message>
    <message>
        <source>Removed the view %1.</source>
        <translation>ビュー %1 を削除しました。</translation>
    </message>
    <message>
        <source>Alarms are not reaching the webhook: %1.</source>
        <translation>アラームが Webhook に届いていません: %1。</translation>
    </message>
    <message>
        <source>The simulator&apos;s socket cannot be confined to loopback: %1.</source>
        <translation>シミュレーターのソケットをループバックに限定できません: %1。</translation>
    </message>
    <message>
        <source>Towards %1 each device needs a socket, and there is room for %2. For more, let the service listen on 127.0.0.1.</source>
        <translation>%1 宛てではデバイスごとにソケットが必要で、上限は %2 です。増やすにはサービスを 127.0.0.1 で待ち受けさせてください。</translation>
    </message>
    <message>
        <source>%1 is not an address that devices can send to. Try 127.0.0.1:61628.</source>
        <translation>%1 はデバイスの送信先にできません。127.0.0.1:61628 を試してください。</translation>
    </message>
    <message>
        <source>This takes the role %1, and your token has the role %2.</source>
        <translation>この操作にはロール %1 が必要ですが、トークンのロールは %2 です。</translation>
    </message>
    <message>
        <source>“%1” is not a time zone. Write it like Europe/Berlin or UTC.</source>
        <translation>「%1」はタイムゾーンではありません。Asia/Tokyo や UTC のように指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not a time. Write it like 2027-03-01 02:00, 02:00 or +2h.</source>
        <translation>「%1」は時刻ではありません。2027-03-01 02:00、02:00、+2h のように指定してください。</translation>
    </message>
    <message>
        <source>There is no %1 in %2: the clocks go forward then.</source>
        <translation>%2 に %1 は存在しません。その時刻に時計が進められます。</translation>
    </message>
    <message>
        <source>%1 comes twice in %2, as the clocks go back. Add the offset from UTC, such as +01:00.</source>
        <translation>%2 では時計が戻るため %1 が 2 回あります。+01:00 のように UTC との差を付けてください。</translation>
    </message>
    <message>
        <source>A window is written in at most %1 characters.</source>
        <translation>時間帯は %1 文字以内で指定します。</translation>
    </message>
    <message>
        <source>“%1” is not a window. Write it like 22:00-06:00 or Mon-Fri 01:00-04:00.</source>
        <translation>「%1」は時間帯ではありません。22:00-06:00 や Mon-Fri 01:00-04:00 のように指定してください。</translation>
    </message>
    <message>
        <source>It is not well-formed CBOR.</source>
        <translation>正しい CBOR ではありません。</translation>
    </message>
    <message>
        <source>There are more bytes after the CBOR item.</source>
        <translation>CBOR 項目の後に余分なバイトがあります。</translation>
    </message>
    <message>
        <source>“%1” is not an address. Write host:port or [IPv6]:port.</source>
        <translation>「%1」はアドレスではありません。host:port または [IPv6]:port で指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not an EID: it may only hold the hex digits 0–9 and A–F.</source>
        <translation>「%1」は EID ではありません。使えるのは 16 進数字の 0–9 と A–F だけです。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 を読み込めません: %2。</translation>
    </message>
    <message>
        <source>%1 is larger than %2.</source>
        <translation>%1 は %2 を超えています。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not JSON (%3).</source>
        <translation>%1 行 %2 列: JSON ではありません (%3)。</translation>
    </message>
    <message>
        <source>a comma is missing</source>
        <translation>カンマがありません</translation>
    </message>
    <message>
        <source>The name of %1 is longer than %2 characters.</source>
        <translation>%1 の名前が %2 文字を超えています。</translation>
    </message>
    <message>
        <source>%1 has more than %2 labels.</source>
        <translation>%1 のラベルが %2 個を超えています。</translation>
    </message>
    <message>
        <source>A label of %1 is not allowed. A label has 1 to %2 characters, and no comma, semicolon or control character.</source>
        <translation>%1 に使えないラベルがあります。ラベルは 1～%2 文字で、カンマ、セミコロン、制御文字は使えません。</translation>
    </message>
    <message>
        <source>A name has 1 to %1 characters, and no control character.</source>
        <translation>名前は 1～%1 文字で、制御文字は使えません。</translation>
    </message>
    <message>
        <source>“%1” is not a network. Write it like 10.0.0.0/8 or 2001:db8::/32.</source>
        <translation>「%1」はネットワークではありません。10.0.0.0/8 や 2001:db8::/32 のように指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not pairs of hex digits.</source>
        <translation>「%1」は 2 桁ずつの 16 進数ではありません。</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 日</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>“%1” is not a duration. Write it like 90s, 15m, 2h or 3d.</source>
        <translation>「%1」は期間ではありません。90s、15m、2h、3d のように指定してください。</translation>
    </message>
    <message>
        <source>just now</source>
        <translation>たった今</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1前</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>%1後</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>取り消しました。</translation>
    </message>
    <message>
        <source>%1 is cut off or damaged after packet %2 (%3). What came before is used.</source>
        <translation>%1 はパケット %2 の後で切れているか壊れています (%3)。それ以前の部分を使います。</translation>
    </message>
    <message>
        <source>There is no such block.</source>
        <translation>そのブロックはありません。</translation>
    </message>
    <message>
        <source>It is stale or repeated: its Observe value %1 is not after %2.</source>
        <translation>古いか重複しています。Observe 値 %1 が %2 より後ではありません。</translation>
    </message>
    <message>
        <source>The group address %1 is not multicast.</source>
        <translation>グループアドレス %1 はマルチキャストではありません。</translation>
    </message>
    <message>
        <source>The group address %1 is link-local.</source>
        <translation>グループアドレス %1 はリンクローカルです。</translation>
    </message>
    <message>
        <source>“%1” is no group. Write it like 239.1.2.3:5683 or [ff05::fd%eth0]:5683.</source>
        <translation>「%1」はグループではありません。239.1.2.3:5683 や [ff05::fd%eth0]:5683 のように指定してください。</translation>
    </message>
    <message>
        <source>“&lt;”</source>
        <translation>「&lt;」</translation>
    </message>
    <message>
        <source>“&gt;”</source>
        <translation>「&gt;」</translation>
    </message>
    <message>
        <source>“;” or “,”</source>
        <translation>「;」または「,」</translation>
    </message>
    <message>
        <source>an attribute&apos;s name</source>
        <translation>属性名</translation>
    </message>
    <message>
        <source>the closing quote</source>
        <translation>閉じ引用符</translation>
    </message>
    <message>
        <source>The link-format lacks %1 at byte %2.</source>
        <translation>リンク形式の %2 バイト目に %1 がありません。</translation>
    </message>
    <message>
        <source>The link-format is not UTF-8.</source>
        <translation>リンク形式が UTF-8 ではありません。</translation>
    </message>
    <message>
        <source>The datagram is shorter than a CoAP header.</source>
        <translation>データグラムが CoAP ヘッダーより短いです。</translation>
    </message>
    <message>
        <source>The datagram is not CoAP version 1.</source>
        <translation>データグラムが CoAP バージョン 1 ではありません。</translation>
    </message>
    <message>
        <source>The CoAP token has an invalid length.</source>
        <translation>CoAP トークンの長さが不正です。</translation>
    </message>
    <message>
        <source>An empty CoAP message has bytes after its header.</source>
        <translation>空の CoAP メッセージのヘッダーの後にバイトがあります。</translation>
    </message>
    <message>
        <source>A CoAP option is malformed or cut short.</source>
        <translation>CoAP オプションが不正か、途中で切れています。</translation>
    </message>
    <message>
        <source>The CoAP payload marker has no payload after it.</source>
        <translation>CoAP ペイロードマーカーの後にペイロードがありません。</translation>
    </message>
    <message>
        <source>Too many names are being looked up.</source>
        <translation>名前解決中の件数が多すぎます。</translation>
    </message>
    <message>
        <source>It must be one JSON value.</source>
        <translation>JSON の値を 1 つだけ指定してください。</translation>
    </message>
    <message>
        <source>It is not JSON: %1 at character %2.</source>
        <translation>JSON ではありません: %2 文字目で %1。</translation>
    </message>
    <message>
        <source>“%1” is no content format. Give a number, or one of: %2.</source>
        <translation>「%1」はコンテンツ形式ではありません。番号か次のいずれかを指定してください: %2。</translation>
    </message>
    <message>
        <source>SenML is an array of records, such as %1.</source>
        <translation>SenML はレコードの配列です（例: %1）。</translation>
    </message>
    <message>
        <source>A CoAP URI has at most %1 characters.</source>
        <translation>CoAP URI は %1 文字までです。</translation>
    </message>
    <message>
        <source>“%1” is not a CoAP URI. Write it like coap://[2001:db8::1]/path or coaps://host:5684/path.</source>
        <translation>「%1」は CoAP URI ではありません。coap://[2001:db8::1]/path や coaps://host:5684/path のように指定してください。</translation>
    </message>
    <message>
        <source>A part of a CoAP URI&apos;s path or query has at most %1 bytes.</source>
        <translation>CoAP URI のパスやクエリの各部分は %1 バイトまでです。</translation>
    </message>
    <message>
        <source>Proxy-Scheme needs a Uri-Host.</source>
        <translation>Proxy-Scheme には Uri-Host が必要です。</translation>
    </message>
    <message>
        <source>“%1” is not a TLV. Give a number such as 22, a name such as Uptime, or a vendor TLV such as e5771.127.</source>
        <translation>「%1」は TLV ではありません。22 などの番号、Uptime などの名前、e5771.127 などのベンダー TLV を指定してください。</translation>
    </message>
    <message>
        <source>The value of TLV %1 (%2) is not valid protobuf.</source>
        <translation>TLV %1 (%2) の値は正しい protobuf ではありません。</translation>
    </message>
    <message>
        <source>“%1” does not fit %2, which is of type %3.</source>
        <translation>「%1」は %3 型の %2 に合いません。</translation>
    </message>
    <message>
        <source>%1 has no field “%2”. It has %3.</source>
        <translation>%1 にフィールド「%2」はありません。あるのは %3 です。</translation>
    </message>
    <message>
        <source>Give the value of %1 as raw=HEX.</source>
        <translation>%1 の値は raw=HEX で指定してください。</translation>
    </message>
    <message>
        <source>Cold start</source>
        <translation>コールドスタート</translation>
    </message>
    <message>
        <source>Administrative</source>
        <translation>管理操作</translation>
    </message>
    <message>
        <source>Address changed</source>
        <translation>アドレス変更</translation>
    </message>
    <message>
        <source>NMS changed</source>
        <translation>NMS 変更</translation>
    </message>
    <message>
        <source>Redirected</source>
        <translation>リダイレクト</translation>
    </message>
    <message>
        <source>NMS error</source>
        <translation>NMS エラー</translation>
    </message>
    <message>
        <source>Certificate changed</source>
        <translation>証明書変更</translation>
    </message>
    <message>
        <source>Outage recovery</source>
        <translation>停電からの復旧</translation>
    </message>
    <message>
        <source>Reason %1</source>
        <translation>理由 %1</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>メーター</translation>
    </message>
    <message>
        <source>Range extender</source>
        <translation>中継器</translation>
    </message>
    <message>
        <source>Distribution automation gateway</source>
        <translation>配電自動化ゲートウェイ</translation>
    </message>
    <message>
        <source>Grid endpoint</source>
        <translation>グリッドエンドポイント</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>ルート</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>コントローラー</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>センサー</translation>
    </message>
    <message>
        <source>Network node</source>
        <translation>ネットワークノード</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>機能 %1</translation>
    </message>
    <message>
        <source>The key is not an elliptic-curve key on P-256, which CSMP requires.</source>
        <translation>CSMP が要求する P-256 の楕円曲線鍵ではありません。</translation>
    </message>
    <message>
        <source>There is no public key in PEM form.</source>
        <translation>PEM 形式の公開鍵がありません。</translation>
    </message>
    <message>
        <source>This is a public key or a certificate. Signing needs the private key.</source>
        <translation>これは公開鍵か証明書です。署名には秘密鍵が必要です。</translation>
    </message>
    <message>
        <source>There is no private key in PEM form.</source>
        <translation>PEM 形式の秘密鍵がありません。</translation>
    </message>
    <message>
        <source>The TLV at byte %1 is malformed or cut short.</source>
        <translation>%1 バイト目の TLV が不正か、途中で切れています。</translation>
    </message>
    <message>
        <source>A search has at most 8 words.</source>
        <translation>検索語は 8 個までです。</translation>
    </message>
    <message>
        <source>It has more registrations than there is room for.</source>
        <translation>登録数が収容できる数を超えています。</translation>
    </message>
    <message>
        <source>A registration without a name, or with too many links, is left out.</source>
        <translation>名前がないかリンクが多すぎる登録を除外しました。</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>応答は %1 です。</translation>
    </message>
    <message>
        <source>The answer is not in link-format.</source>
        <translation>応答がリンク形式ではありません。</translation>
    </message>
    <message>
        <source>This directory has no registration %1 of its own.</source>
        <translation>このディレクトリ自身に登録 %1 はありません。</translation>
    </message>
    <message>
        <source>Its change feed has no cursor.</source>
        <translation>変更フィードにカーソルがありません。</translation>
    </message>
    <message>
        <source>It tells no provenance, so links that are not under the base of exactly one endpoint are left out.</source>
        <translation>出所が示されないため、ちょうど 1 つのエンドポイントのベース配下にないリンクは除外します。</translation>
    </message>
    <message>
        <source>Too many lookups wait for an upstream.</source>
        <translation>上流を待つ検索が多すぎます。</translation>
    </message>
    <message>
        <source>An upstream directory does not answer.</source>
        <translation>上流のディレクトリが応答しません。</translation>
    </message>
    <message>
        <source>There are %1 observers already.</source>
        <translation>観測者が既に %1 件あります。</translation>
    </message>
    <message>
        <source>%1 has 1 to 63 bytes, and no control character.</source>
        <translation>%1 は 1～63 バイトで、制御文字は使えません。</translation>
    </message>
    <message>
        <source>base must be like coap://host, without zone, query or fragment.</source>
        <translation>base は coap://host の形で、ゾーン、クエリ、フラグメントは付けられません。</translation>
    </message>
    <message>
        <source>lt is 1 to 4294967295 seconds.</source>
        <translation>lt は 1～4294967295 秒です。</translation>
    </message>
    <message>
        <source>A simple registration has no base.</source>
        <translation>簡易登録に base は指定できません。</translation>
    </message>
    <message>
        <source>An update cannot change %1.</source>
        <translation>更新で %1 は変更できません。</translation>
    </message>
    <message>
        <source>A parameter has no valid name, or is not UTF-8.</source>
        <translation>パラメーターの名前が不正か、UTF-8 ではありません。</translation>
    </message>
    <message>
        <source>%1 is no attribute of an endpoint.</source>
        <translation>%1 はエンドポイントの属性ではありません。</translation>
    </message>
    <message>
        <source>ep is missing.</source>
        <translation>ep がありません。</translation>
    </message>
    <message>
        <source>A link-local base must be registered from a link-local address.</source>
        <translation>リンクローカルの base はリンクローカルアドレスから登録してください。</translation>
    </message>
    <message>
        <source>%1 must be given once, as a whole number.</source>
        <translation>%1 は整数で 1 回だけ指定してください。</translation>
    </message>
    <message>
        <source>page needs count.</source>
        <translation>page には count が必要です。</translation>
    </message>
    <message>
        <source>A lookup has at most %1 filters.</source>
        <translation>検索のフィルターは %1 個までです。</translation>
    </message>
    <message>
        <source>Another identity has made this registration.</source>
        <translation>この登録は別の識別名によるものです。</translation>
    </message>
    <message>
        <source>Too many changes wait to be stored.</source>
        <translation>保存待ちの変更が多すぎます。</translation>
    </message>
    <message>
        <source>Register at %1.</source>
        <translation>%1 で登録してください。</translation>
    </message>
    <message>
        <source>Only link-format, 40.</source>
        <translation>リンク形式 (40) のみです。</translation>
    </message>
    <message>
        <source>A simple registration has no payload, and no DTLS.</source>
        <translation>簡易登録ではペイロードも DTLS も使えません。</translation>
    </message>
    <message>
        <source>Too many simple registrations are under way.</source>
        <translation>処理中の簡易登録が多すぎます。</translation>
    </message>
    <message>
        <source>The directory is full, with %1 registrations.</source>
        <translation>ディレクトリは %1 件の登録で満杯です。</translation>
    </message>
    <message>
        <source>At most %1 links of %2 bytes, and %3 attributes.</source>
        <translation>リンクは %1 個・%2 バイト、属性は %3 個までです。</translation>
    </message>
    <message>
        <source>The directory has no memory left.</source>
        <translation>ディレクトリのメモリが足りません。</translation>
    </message>
    <message>
        <source>An update has no payload. Register again to change the links.</source>
        <translation>更新にペイロードは付けられません。リンクを変えるには再登録してください。</translation>
    </message>
    <message>
        <source>The result is too large. Add filters, or use page and count.</source>
        <translation>結果が大きすぎます。フィルターを足すか page と count を使ってください。</translation>
    </message>
    <message>
        <source>coaps:// needs an IP address, and a credential that is stored with --proxy-for for it.</source>
        <translation>coaps:// には IP アドレスと、それに対して --proxy-for で保存した認証情報が必要です。</translation>
    </message>
    <message>
        <source>It is no directory: it lists no lookup in /.well-known/core.</source>
        <translation>ディレクトリではありません。/.well-known/core に検索がありません。</translation>
    </message>
    <message>
        <source>It lists lookups without DTLS.</source>
        <translation>DTLS なしの検索が示されています。</translation>
    </message>
    <message>
        <source>The inventory would have more than %1 devices.</source>
        <translation>台帳が %1 台を超えてしまいます。</translation>
    </message>
    <message>
        <source>The option %1 is unknown.</source>
        <translation>オプション %1 は不明です。</translation>
    </message>
    <message>
        <source>The answer for a later block is %1.</source>
        <translation>後続ブロックの応答は %1 です。</translation>
    </message>
    <message>
        <source>The resource keeps changing while its blocks are fetched.</source>
        <translation>ブロックの取得中にリソースが変わり続けています。</translation>
    </message>
    <message>
        <source>The server&apos;s blocks do not fit together.</source>
        <translation>サーバーのブロックがつながりません。</translation>
    </message>
    <message>
        <source>The body has more than %1 bytes.</source>
        <translation>本体が %1 バイトを超えています。</translation>
    </message>
    <message>
        <source>At most %1 bytes.</source>
        <translation>%1 バイトまでです。</translation>
    </message>
    <message>
        <source>The block has another size than it says.</source>
        <translation>ブロックのサイズが表示と異なります。</translation>
    </message>
    <message>
        <source>An earlier block is missing.</source>
        <translation>前のブロックがありません。</translation>
    </message>
    <message>
        <source>The OSCORE context is not ready. Try again.</source>
        <translation>OSCORE コンテキストの準備ができていません。再試行してください。</translation>
    </message>
    <message>
        <source>The answer is %1, without OSCORE.</source>
        <translation>応答は OSCORE なしの %1 です。</translation>
    </message>
    <message>
        <source>The image is larger than %1 MiB.</source>
        <translation>イメージが %1 MiB を超えています。</translation>
    </message>
    <message>
        <source>The file has no CSMP image header. If it is a vendor&apos;s raw binary, wrap it in one.</source>
        <translation>ファイルに CSMP イメージヘッダーがありません。ベンダーの生バイナリならヘッダーを付けてください。</translation>
    </message>
    <message>
        <source>The file is truncated: it ends inside the header, after %1 bytes.</source>
        <translation>ファイルが途中で切れています。ヘッダー内の %1 バイトで終わっています。</translation>
    </message>
    <message>
        <source>The file is corrupt: the header&apos;s CRC does not match.</source>
        <translation>ファイルが壊れています。ヘッダーの CRC が一致しません。</translation>
    </message>
    <message>
        <source>The file is corrupt: the header gives a length of %1, which holds no program.</source>
        <translation>ファイルが壊れています。ヘッダーの長さ %1 にはプログラムが入りません。</translation>
    </message>
    <message>
        <source>The file is truncated: the header gives %1 bytes, and it has %2.</source>
        <translation>ファイルが途中で切れています。ヘッダーでは %1 バイトですが、実際は %2 です。</translation>
    </message>
    <message>
        <source>The file already has a CSMP image header. Add it as it is.</source>
        <translation>ファイルには既に CSMP イメージヘッダーがあります。そのまま追加してください。</translation>
    </message>
    <message>
        <source>“%1” is not a version. Write major.minor.build, such as 6.9.99.</source>
        <translation>「%1」はバージョンではありません。6.9.99 のように major.minor.build で指定してください。</translation>
    </message>
    <message>
        <source>The header needs the hardware ID of the devices that the image is for.</source>
        <translation>ヘッダーには対象デバイスのハードウェア ID が必要です。</translation>
    </message>
    <message>
        <source>“%1” is too long: the header has %2 bytes for it.</source>
        <translation>「%1」は長すぎます。ヘッダーの領域は %2 バイトです。</translation>
    </message>
    <message>
        <source>Name the image by at least the first %1 digits of its hash.</source>
        <translation>イメージはハッシュの先頭 %1 桁以上で指定してください。</translation>
    </message>
    <message>
        <source>The library has no image %1.</source>
        <translation>ライブラリにイメージ %1 はありません。</translation>
    </message>
    <message>
        <source>The hashes of several images begin with %1. Give more digits.</source>
        <translation>%1 で始まるハッシュが複数あります。桁を増やしてください。</translation>
    </message>
    <message>
        <source>its hardware is incompatible</source>
        <translation>ハードウェアに互換性がありません</translation>
    </message>
    <message>
        <source>the image is incomplete</source>
        <translation>イメージが不完全です</translation>
    </message>
    <message>
        <source>it does not know the image</source>
        <translation>イメージを認識していません</translation>
    </message>
    <message>
        <source>the file is too big</source>
        <translation>ファイルが大きすぎます</translation>
    </message>
    <message>
        <source>the image&apos;s signature failed</source>
        <translation>イメージの署名検証に失敗しました</translation>
    </message>
    <message>
        <source>it calls the request invalid</source>
        <translation>要求を不正と判断しました</translation>
    </message>
    <message>
        <source>it cannot take this block size</source>
        <translation>このブロックサイズに対応していません</translation>
    </message>
    <message>
        <source>it is waiting to reboot</source>
        <translation>再起動を待っています</translation>
    </message>
    <message>
        <source>it has no storage for it</source>
        <translation>保存領域がありません</translation>
    </message>
    <message>
        <source>response code %1</source>
        <translation>応答コード %1</translation>
    </message>
    <message>
        <source>It has not yet confirmed that its load is cancelled.</source>
        <translation>ロードの取り消しがまだ確認されていません。</translation>
    </message>
    <message>
        <source>It is down or does not answer, and is waited for.</source>
        <translation>停止中か応答がないため、待機しています。</translation>
    </message>
    <message>
        <source>It was down for the whole wait.</source>
        <translation>待機期間中ずっと停止していました。</translation>
    </message>
    <message>
        <source>It answered no request. Check the route to it and the device port.</source>
        <translation>どの要求にも応答しませんでした。経路とデバイスポートを確認してください。</translation>
    </message>
    <message>
        <source>It was retired, or removed from the inventory.</source>
        <translation>廃止されたか、台帳から削除されました。</translation>
    </message>
    <message>
        <source>The rollout was aborted first.</source>
        <translation>先にロールアウトが中止されました。</translation>
    </message>
    <message>
        <source>The image is for other hardware.</source>
        <translation>別のハードウェア用のイメージです。</translation>
    </message>
    <message>
        <source>It answered %1. Check its public key and its clock.</source>
        <translation>応答は %1 でした。公開鍵と時計を確認してください。</translation>
    </message>
    <message>
        <source>It answered %1.</source>
        <translation>応答は %1 でした。</translation>
    </message>
    <message>
        <source>It refused the transfer: %1.</source>
        <translation>転送を拒否しました: %1。</translation>
    </message>
    <message>
        <source>It did not take the transfer, and gave no reason. The image may be too big, have too many blocks, or another load may be pending.</source>
        <translation>理由を示さず転送を受け付けませんでした。イメージが大きすぎる、ブロックが多すぎる、別のロードが保留中、などが考えられます。</translation>
    </message>
    <message>
        <source>It answers, but takes no more blocks. Try smaller ones.</source>
        <translation>応答はありますが、ブロックを受け付けません。小さいブロックを試してください。</translation>
    </message>
    <message>
        <source>It no longer holds the image, and the library lacks the file.</source>
        <translation>イメージを保持しておらず、ライブラリにもファイルがありません。</translation>
    </message>
    <message>
        <source>It refused to load: %1.</source>
        <translation>ロードを拒否しました: %1。</translation>
    </message>
    <message>
        <source>It did not come back in time after its load time.</source>
        <translation>ロード時刻の後、時間内に復帰しませんでした。</translation>
    </message>
    <message>
        <source>It restarted, but runs another image.</source>
        <translation>再起動しましたが、別のイメージで動作しています。</translation>
    </message>
    <message>
        <source>It was told to load, but did not restart.</source>
        <translation>ロードを指示しましたが、再起動しませんでした。</translation>
    </message>
    <message>
        <source>It ran the new image, but went down during the soak.</source>
        <translation>新しいイメージで動作しましたが、経過観察中に停止しました。</translation>
    </message>
    <message>
        <source>It refused to keep a backup.</source>
        <translation>バックアップの保持を拒否しました。</translation>
    </message>
    <message>
        <source>A rollout&apos;s name has at most 128 characters.</source>
        <translation>ロールアウト名は 128 文字までです。</translation>
    </message>
    <message>
        <source>A block has 16 to %1 bytes, so that it fits the datagram that a device can read.</source>
        <translation>デバイスが読めるデータグラムに収めるため、ブロックは 16～%1 バイトです。</translation>
    </message>
    <message>
        <source>That makes more than %1 blocks. Choose larger ones.</source>
        <translation>ブロック数が %1 を超えます。サイズを大きくしてください。</translation>
    </message>
    <message>
        <source>The rate must be from 0.01 to 5,000 packets a second.</source>
        <translation>レートは毎秒 0.01～5,000 パケットで指定してください。</translation>
    </message>
    <message>
        <source>The expected loss must be from 0 to 80%.</source>
        <translation>想定損失率は 0～80% で指定してください。</translation>
    </message>
    <message>
        <source>Waves are up to 20 rising percentages from 1 to 100, such as 10, 50, 100.</source>
        <translation>ウェーブは 1～100 の昇順のパーセントを 20 個まで指定します（例: 10, 50, 100）。</translation>
    </message>
    <message>
        <source>The failure threshold must be from 0 to 100%.</source>
        <translation>失敗のしきい値は 0～100% で指定してください。</translation>
    </message>
    <message>
        <source>Give a device at least 10 s to come back.</source>
        <translation>復帰までの時間は 10 秒以上にしてください。</translation>
    </message>
    <message>
        <source>A soak or wait lasts at most 30 days.</source>
        <translation>経過観察と待機は 30 日までです。</translation>
    </message>
    <message>
        <source>A fixed selection of devices cannot take in others later. Use a filter.</source>
        <translation>固定の選択には後からデバイスを取り込めません。フィルターを使ってください。</translation>
    </message>
    <message>
        <source>The time of activation is in the past.</source>
        <translation>有効化の時刻が過去です。</translation>
    </message>
    <message>
        <source>The time of activation is more than a year away.</source>
        <translation>有効化の時刻が 1 年以上先です。</translation>
    </message>
    <message>
        <source>PAN %1 has no multicast address. Give it one in the settings, or choose automatic delivery.</source>
        <translation>PAN %1 にマルチキャストアドレスがありません。設定で指定するか、自動配信を選んでください。</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>%1 に戻す</translation>
    </message>
    <message>
        <source>There is no failed or skipped device that can be tried again.</source>
        <translation>再試行できる失敗・スキップ済みデバイスはありません。</translation>
    </message>
    <message>
        <source>Rollout %1 was aborted. Start a new one.</source>
        <translation>ロールアウト %1 は中止されました。新しく開始してください。</translation>
    </message>
    <message>
        <source>Rollout %1 has finished.</source>
        <translation>ロールアウト %1 は完了しています。</translation>
    </message>
    <message>
        <source>Rollout %1 is not waiting for approval.</source>
        <translation>ロールアウト %1 は承認待ちではありません。</translation>
    </message>
    <message>
        <source>The service does not know that action.</source>
        <translation>その操作には対応していません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) already on %1</source>
        <translation>
            <numerusform>既に %1 のデバイス %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with other hardware than %1</source>
        <translation>
            <numerusform>%1 以外のハードウェアのデバイス %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) in another rollout</source>
        <translation>
            <numerusform>別のロールアウト中のデバイス %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) never heard from</source>
        <translation>
            <numerusform>未受信のデバイス %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>There is nothing to do: no device matches.</source>
        <translation>一致するデバイスがないため、行うことはありません。</translation>
    </message>
    <message>
        <source>There is nothing to do. The targets are %1.</source>
        <translation>行うことはありません。対象は %1 です。</translation>
    </message>
    <message>
        <source>%1 rollouts are running, which is the most. End one first.</source>
        <translation>上限の %1 件のロールアウトが実行中です。先に 1 件終了してください。</translation>
    </message>
    <message>
        <source>There is nothing to do: the targets are in another rollout.</source>
        <translation>対象は別のロールアウト中のため、行うことはありません。</translation>
    </message>
    <message>
        <source>Rollout %1 has just ended.</source>
        <translation>ロールアウト %1 はたった今終了しました。</translation>
    </message>
    <message>
        <source>It refused the settings with %1.</source>
        <translation>設定を %1 で拒否しました。</translation>
    </message>
    <message>
        <source>It must be a number above 0 and up to %1, or off.</source>
        <translation>0 より大きく %1 以下の数、または off を指定してください。</translation>
    </message>
    <message>
        <source>It must be up to three rising numbers above 0 and up to %1, or off.</source>
        <translation>0 より大きく %1 以下の昇順の数を 3 個まで、または off を指定してください。</translation>
    </message>
    <message>
        <source>It must be an IP address and a port, such as [2001:db8::1]:5683, or off.</source>
        <translation>[2001:db8::1]:5683 のような IP アドレスとポート、または off を指定してください。</translation>
    </message>
    <message>
        <source>It must be the number of an option that is %1, such as %2.</source>
        <translation>%1のオプション番号を指定してください（例: %2）。</translation>
    </message>
    <message>
        <source>elective and unsafe</source>
        <translation>選択的かつ転送不可</translation>
    </message>
    <message>
        <source>elective, safe to forward and no cache key</source>
        <translation>選択的、転送可能、キャッシュキー対象外</translation>
    </message>
    <message>
        <source>Write up to 32 like e5771.1=0801, each of at most %1 bytes in hex.</source>
        <translation>e5771.1=0801 の形で 32 個まで、各 %1 バイト以内の 16 進で指定してください。</translation>
    </message>
    <message>
        <source>It is out of range, or less than the minimum.</source>
        <translation>範囲外か、最小値を下回っています。</translation>
    </message>
    <message>
        <source>A group has no setting “%1”. It has %2, register_min and _max, dio_min and _max, dao_min and _max, and vendor_tlvs.</source>
        <translation>グループに設定「%1」はありません。あるのは %2、register_min と _max、dio_min と _max、dao_min と _max、vendor_tlvs です。</translation>
    </message>
    <message>
        <source>The groups none and default keep their names, and none has no settings.</source>
        <translation>グループ none と default の名前は変更できず、none は設定を持ちません。</translation>
    </message>
    <message>
        <source>There is already a group “%1”.</source>
        <translation>グループ「%1」は既にあります。</translation>
    </message>
    <message>
        <source>There can be at most %1 groups.</source>
        <translation>グループは %1 個までです。</translation>
    </message>
    <message>
        <source>Give one directory&apos;s base URI, without a path: %1 has its paths discovered.</source>
        <translation>ディレクトリのベース URI をパスなしで指定してください。%1 のパスは自動検出されます。</translation>
    </message>
    <message>
        <source>There can be at most %1.</source>
        <translation>%1 個までです。</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>%1～%2 の整数を指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not a state. The states are %2.</source>
        <translation>「%1」は状態ではありません。状態は %2 です。</translation>
    </message>
    <message>
        <source>Write seen&gt;2h for silent devices, seen&lt;5m for recent ones, or seen:never.</source>
        <translation>無通信のデバイスは seen&gt;2h、最近のものは seen&lt;5m、または seen:never と指定します。</translation>
    </message>
    <message>
        <source>“%1” needs a whole number.</source>
        <translation>「%1」には整数が必要です。</translation>
    </message>
    <message>
        <source>Write config:ok, config:differs or config:refused.</source>
        <translation>config:ok、config:differs、config:refused のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>There is no field “%1”. The fields are %2.</source>
        <translation>フィールド「%1」はありません。フィールドは %2 です。</translation>
    </message>
    <message>
        <source>“%1” cannot be compared with &lt; or &gt;. Write %1:value.</source>
        <translation>「%1」は &lt; や &gt; で比較できません。%1:値 と指定してください。</translation>
    </message>
    <message>
        <source>A quotation mark is not closed.</source>
        <translation>引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>The filter is longer than %1 characters.</source>
        <translation>フィルターが %1 文字を超えています。</translation>
    </message>
    <message>
        <source>“%1” needs a value after it.</source>
        <translation>「%1」の後に値が必要です。</translation>
    </message>
    <message>
        <source>The inventory is full: it holds at most %1 devices.</source>
        <translation>台帳が満杯です。上限は %1 台です。</translation>
    </message>
    <message>
        <source>A registration must be a confirmable message.</source>
        <translation>登録は確認型メッセージでなければなりません。</translation>
    </message>
    <message>
        <source>The datagram is longer than %1 bytes.</source>
        <translation>データグラムが %1 バイトを超えています。</translation>
    </message>
    <message>
        <source>The datagram has no source port.</source>
        <translation>データグラムに送信元ポートがありません。</translation>
    </message>
    <message>
        <source>It must be from 0.01s to 1h.</source>
        <translation>0.01s～1h で指定してください。</translation>
    </message>
    <message>
        <source>critical and unsafe</source>
        <translation>クリティカルかつ転送不可</translation>
    </message>
    <message>
        <source>The registration has no DeviceID.</source>
        <translation>登録に DeviceID がありません。</translation>
    </message>
    <message>
        <source>%1 has never registered, so its address is unknown.</source>
        <translation>%1 は一度も登録していないため、アドレスが不明です。</translation>
    </message>
    <message>
        <source>Too many requests are waiting for an answer. Try again in a moment.</source>
        <translation>応答待ちの要求が多すぎます。少し待って再試行してください。</translation>
    </message>
    <message>
        <source>Another device, %1, answers at %2, the last known address of %3.</source>
        <translation>%3 の最後のアドレス %2 で、別のデバイス %1 が応答しています。</translation>
    </message>
    <message>
        <source>%1 rejected the request with a CoAP reset.</source>
        <translation>%1 は CoAP リセットで要求を拒否しました。</translation>
    </message>
    <message numerus="yes">
        <source>%1 did not answer at %2 after %Ln attempt(s).</source>
        <translation>
            <numerusform>%Ln 回試行しましたが、%1 は %2 で応答しませんでした。</numerusform>
        </translation>
    </message>
    <message>
        <source>It must be whole seconds, from %1 to %2.</source>
        <translation>%1～%2 の秒単位で指定してください。</translation>
    </message>
    <message>
        <source>A report holds 1 to %1 TLVs.</source>
        <translation>レポートの TLV は 1～%1 個です。</translation>
    </message>
    <message>
        <source>“%1” is not a port from 1 to 65535, source or auto.</source>
        <translation>「%1」は 1～65535 のポート、source、auto のいずれでもありません。</translation>
    </message>
    <message>
        <source>“%1” is not a PAN and a multicast address. Write it like 101=ff03::fc%eth0, with * for every other PAN.</source>
        <translation>「%1」は PAN とマルチキャストアドレスの組ではありません。101=ff03::fc%eth0 のように指定します（* はその他の PAN）。</translation>
    </message>
    <message>
        <source>The PAN of “%1” is given twice.</source>
        <translation>「%1」の PAN が重複しています。</translation>
    </message>
    <message>
        <source>It must be an http or https URL, or off.</source>
        <translation>http または https の URL、あるいは off を指定してください。</translation>
    </message>
    <message>
        <source>There is no setting “%1”. The settings are %2.</source>
        <translation>設定「%1」はありません。設定は %2 です。</translation>
    </message>
    <message>
        <source>Ask for 1 to %1 TLVs at a time.</source>
        <translation>一度に要求できる TLV は 1～%1 個です。</translation>
    </message>
    <message>
        <source>%1 sent a damaged answer. %2</source>
        <translation>%1 の応答が壊れています。%2</translation>
    </message>
    <message>
        <source>Another device, %1, answered in place of %2.</source>
        <translation>%2 の代わりに別のデバイス %1 が応答しました。</translation>
    </message>
    <message>
        <source>The EID is missing.</source>
        <translation>EID がありません。</translation>
    </message>
    <message>
        <source>A spreadsheet has turned the EID into the number “%1”. Format the column as text, and enter it again.</source>
        <translation>表計算ソフトが EID を数値「%1」に変えています。列を文字列書式にして入力し直してください。</translation>
    </message>
    <message>
        <source>The EID “%1” has %2 digits, not 16. A spreadsheet may have dropped its leading zeros.</source>
        <translation>EID「%1」は 16 桁ではなく %2 桁です。表計算ソフトが先頭のゼロを消した可能性があります。</translation>
    </message>
    <message>
        <source>“%1” is not a latitude from -90 to 90.</source>
        <translation>「%1」は -90～90 の緯度ではありません。</translation>
    </message>
    <message>
        <source>“%1” is not a longitude from -180 to 180.</source>
        <translation>「%1」は -180～180 の経度ではありません。</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>「%1」は yes でも no でもありません。</translation>
    </message>
    <message>
        <source>The group is not allowed. %1</source>
        <translation>そのグループは使えません。%1</translation>
    </message>
    <message>
        <source>A position needs both a latitude and a longitude.</source>
        <translation>位置には緯度と経度の両方が必要です。</translation>
    </message>
    <message>
        <source>A value is longer than %1 characters.</source>
        <translation>値が %1 文字を超えています。</translation>
    </message>
    <message>
        <source>A device has at most %1 properties.</source>
        <translation>デバイスのプロパティは %1 個までです。</translation>
    </message>
    <message>
        <source>The file has no rows.</source>
        <translation>ファイルに行がありません。</translation>
    </message>
    <message>
        <source>The file has more than %1 columns.</source>
        <translation>ファイルの列が %1 を超えています。</translation>
    </message>
    <message>
        <source>A property cannot be called “%1”. Rename the column, or ignore it.</source>
        <translation>プロパティ名に「%1」は使えません。列名を変えるか、無視してください。</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” mean the same. Ignore one of them.</source>
        <translation>列「%1」と「%2」は同じ意味です。片方を無視してください。</translation>
    </message>
    <message>
        <source>No column is called eid. Say which one holds the EIDs.</source>
        <translation>eid という列がありません。EID の列を指定してください。</translation>
    </message>
    <message>
        <source>A position needs both a lat and a lng column.</source>
        <translation>位置には lat と lng の両方の列が必要です。</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a value that holds the separator in quotes.</source>
        <translation>行のセル数が見出しより多いです。区切り文字を含む値は引用符で囲んでください。</translation>
    </message>
    <message>
        <source>%1 is also in row %2, with other values.</source>
        <translation>%1 は行 %2 にも別の値であります。</translation>
    </message>
    <message>
        <source>The file has more than %1 rows.</source>
        <translation>ファイルの行が %1 を超えています。</translation>
    </message>
    <message>
        <source>The file is not valid UTF-8, and line %1 does not look like Windows-1252. Save it as UTF-8, or name its encoding with --encoding.</source>
        <translation>正しい UTF-8 ではなく、%1 行目は Windows-1252 にも見えません。UTF-8 で保存するか、--encoding で文字コードを指定してください。</translation>
    </message>
    <message>
        <source>The file is larger than %1 MiB.</source>
        <translation>ファイルが %1 MiB を超えています。</translation>
    </message>
    <message>
        <source>The file is not text in %1, or it is cut short.</source>
        <translation>%1 のテキストではないか、途中で切れています。</translation>
    </message>
    <message>
        <source>Row %1 has a cell of more than 512 KiB. Is a quotation mark not closed?</source>
        <translation>行 %1 に 512 KiB を超えるセルがあります。引用符の閉じ忘れではありませんか。</translation>
    </message>
    <message>
        <source>A quotation mark in row %1 is not closed.</source>
        <translation>行 %1 の引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>A command goes to at most %1 devices at a time.</source>
        <translation>コマンドを一度に送れるのは %1 台までです。</translation>
    </message>
    <message>
        <source>Too many commands are under way. Wait for one, or cancel it.</source>
        <translation>実行中のコマンドが多すぎます。完了を待つか、取り消してください。</translation>
    </message>
    <message>
        <source>It is retired.</source>
        <translation>廃止済みです。</translation>
    </message>
    <message>
        <source>It has never registered, so its address is unknown.</source>
        <translation>一度も登録していないため、アドレスが不明です。</translation>
    </message>
    <message>
        <source>“%1” is not a CoAP URL of up to 120 characters, such as coap://[2001:db8::1]:61628.</source>
        <translation>「%1」は coap://[2001:db8::1]:61628 のような 120 文字以内の CoAP URL ではありません。</translation>
    </message>
    <message>
        <source>The service writes %1 itself.</source>
        <translation>%1 はサービス自身が書き込みます。</translation>
    </message>
    <message>
        <source>A TLV has at most %1 bytes, so that it fits a datagram.</source>
        <translation>データグラムに収めるため、TLV は %1 バイトまでです。</translation>
    </message>
    <message>
        <source>A ping goes to an IP address, up to 20 times.</source>
        <translation>ping の宛先は IP アドレスで、回数は 20 回までです。</translation>
    </message>
    <message>
        <source>The service does not know that command.</source>
        <translation>そのコマンドには対応していません。</translation>
    </message>
    <message>
        <source>It gave no value for %1.</source>
        <translation>%1 の値を返しませんでした。</translation>
    </message>
    <message>
        <source>Refreshed.</source>
        <translation>更新しました。</translation>
    </message>
    <message>
        <source>Read.</source>
        <translation>読み取りました。</translation>
    </message>
    <message>
        <source>Sent. Its answer is to go to %1.</source>
        <translation>送信しました。応答は %1 に送られます。</translation>
    </message>
    <message>
        <source>Written.</source>
        <translation>書き込みました。</translation>
    </message>
    <message>
        <source>%1 It may have obeyed all the same.</source>
        <translation>%1 それでも実行された可能性があります。</translation>
    </message>
    <message>
        <source>It does not support this: 4.04 Not Found.</source>
        <translation>対応していません: 4.04 Not Found。</translation>
    </message>
    <message>
        <source>Give 1 to %1 TLVs at a time.</source>
        <translation>一度に指定できる TLV は 1～%1 個です。</translation>
    </message>
    <message>
        <source>The rate must be from 0.01 to 5,000 requests a second.</source>
        <translation>レートは毎秒 0.01～5,000 要求で指定してください。</translation>
    </message>
    <message>
        <source>Only reading and writing can have a late answer, within an hour at most.</source>
        <translation>遅延応答を使えるのは読み書きだけで、最長 1 時間です。</translation>
    </message>
    <message>
        <source>It is rebooting.</source>
        <translation>再起動中です。</translation>
    </message>
    <message>
        <source>Redirected.</source>
        <translation>リダイレクトしました。</translation>
    </message>
    <message>
        <source>The next key has been dropped or put to use meanwhile.</source>
        <translation>その間に次の鍵が破棄されたか、使用開始されました。</translation>
    </message>
    <message>
        <source>It holds the next key.</source>
        <translation>次の鍵を持っています。</translation>
    </message>
    <message>
        <source>It rejects the next key, or its clock is off.</source>
        <translation>次の鍵を拒否しているか、時計がずれています。</translation>
    </message>
    <message>
        <source>0 of %1 answered.</source>
        <translation>%1 件中、応答は 0 件。</translation>
    </message>
    <message>
        <source>%1 of %2 answered, in %3 to %4 ms, %5 on average.</source>
        <translation>%2 件中 %1 件が応答、%3～%4 ms、平均 %5。</translation>
    </message>
    <message>
        <source>It gave no PingResponse.</source>
        <translation>PingResponse を返しませんでした。</translation>
    </message>
    <message>
        <source>%1 of %2 came back from %3</source>
        <translation>%3 から %2 件中 %1 件が戻りました</translation>
    </message>
    <message>
        <source>%1; round trip %2 to %3, %4 on average.</source>
        <translation>%1。往復 %2～%3、平均 %4。</translation>
    </message>
    <message>
        <source>, %1 dBm</source>
        <translation>, %1 dBm</translation>
    </message>
    <message>
        <source>%1: %2 ms%3</source>
        <translation>%1: %2 ms%3</translation>
    </message>
    <message>
        <source>%1: no answer</source>
        <translation>%1: 応答なし</translation>
    </message>
    <message>
        <source>The parents form a loop.</source>
        <translation>親ノードがループしています。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hop(s) answered.</source>
        <translation>
            <numerusform>%Ln ホップが応答しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The path breaks at %1.</source>
        <translation>経路は %1 で途切れています。</translation>
    </message>
    <message>
        <source>It cannot ping: %1.</source>
        <translation>ping を実行できません: %1。</translation>
    </message>
    <message>
        <source>“%1” must be there, as pairs of hex digits in quotes.</source>
        <translation>「%1」は引用符で囲んだ 2 桁ずつの 16 進数で必須です。</translation>
    </message>
    <message>
        <source>Member %1: %2</source>
        <translation>メンバー %1: %2</translation>
    </message>
    <message>
        <source>The signature algorithm must be -8 (Ed25519) or -7 (ES256).</source>
        <translation>署名アルゴリズムは -8 (Ed25519) または -7 (ES256) です。</translation>
    </message>
    <message>
        <source>Two members have the ID %1.</source>
        <translation>ID %1 のメンバーが 2 つあります。</translation>
    </message>
    <message>
        <source>A group&apos;s file has at most %1 bytes.</source>
        <translation>グループのファイルは %1 バイトまでです。</translation>
    </message>
    <message>
        <source>“group_encryption” must be 10, AES-CCM-16-64-128.</source>
        <translation>「group_encryption」は 10 (AES-CCM-16-64-128) でなければなりません。</translation>
    </message>
    <message>
        <source>“%1” must be a whole number.</source>
        <translation>「%1」は整数でなければなりません。</translation>
    </message>
    <message>
        <source>The authority must be a certificate in PEM.</source>
        <translation>認証局は PEM の証明書で指定してください。</translation>
    </message>
    <message>
        <source>The service&apos;s own endpoint takes pre-shared keys and OSCORE, but no certificates.</source>
        <translation>サービス自身のエンドポイントは事前共有鍵と OSCORE に対応し、証明書には対応しません。</translation>
    </message>
    <message>
        <source>A certificate and its private key must both be given, in PEM and without a password.</source>
        <translation>証明書と秘密鍵の両方を、パスワードなしの PEM で指定してください。</translation>
    </message>
    <message>
        <source>The private key does not belong to the certificate.</source>
        <translation>秘密鍵が証明書と対応していません。</translation>
    </message>
    <message>
        <source>A pre-shared key needs an identity of up to %1 bytes.</source>
        <translation>事前共有鍵には %1 バイト以内の識別名が必要です。</translation>
    </message>
    <message>
        <source>A pre-shared key has 1 to %1 bytes.</source>
        <translation>事前共有鍵は 1～%1 バイトです。</translation>
    </message>
    <message>
        <source>There can be at most %1 credentials.</source>
        <translation>認証情報は %1 件までです。</translation>
    </message>
    <message>
        <source>A credential has at most %1 bytes.</source>
        <translation>認証情報は %1 バイトまでです。</translation>
    </message>
    <message>
        <source>“%1” is already accepted under this identity.</source>
        <translation>この識別名では既に「%1」を受け付けています。</translation>
    </message>
    <message>
        <source>The group “%1” has the same identifier.</source>
        <translation>グループ「%1」と識別子が同じです。</translation>
    </message>
    <message>
        <source>The URI for joining has at most 128 bytes, and a sequence number 40 bits.</source>
        <translation>参加用 URI は 128 バイト、シーケンス番号は 40 ビットまでです。</translation>
    </message>
    <message>
        <source>This secret and sender ID are in use by an OSCORE context.</source>
        <translation>このシークレットと送信者 ID は OSCORE コンテキストで使用中です。</translation>
    </message>
    <message>
        <source>This secret and sender ID are in use with another recipient ID. Give each recipient a secret of its own.</source>
        <translation>このシークレットと送信者 ID は別の受信者 ID で使用中です。受信者ごとに別のシークレットを使ってください。</translation>
    </message>
    <message>
        <source>There is no OSCORE credential “%1”.</source>
        <translation>OSCORE 認証情報「%1」はありません。</translation>
    </message>
    <message>
        <source>coaps:// needs a pre-shared key, or the authority of the server&apos;s certificate.</source>
        <translation>coaps:// には事前共有鍵か、サーバー証明書の認証局が必要です。</translation>
    </message>
    <message>
        <source>A DTLS credential needs a coaps:// URI.</source>
        <translation>DTLS 認証情報には coaps:// の URI が必要です。</translation>
    </message>
    <message>
        <source>The URI must name one server, not a multicast group.</source>
        <translation>URI にはマルチキャストグループではなく 1 台のサーバーを指定してください。</translation>
    </message>
    <message>
        <source>Its addresses have changed.</source>
        <translation>アドレスが変わりました。</translation>
    </message>
    <message>
        <source>Its phantom request is refused. %1</source>
        <translation>ファントム要求が拒否されました。%1</translation>
    </message>
    <message>
        <source>It is protected with Group OSCORE, and there are no keys for it.</source>
        <translation>Group OSCORE で保護されていますが、鍵がありません。</translation>
    </message>
    <message>
        <source>Its phantom request is no registration.</source>
        <translation>ファントム要求が登録要求ではありません。</translation>
    </message>
    <message>
        <source>Its phantom request is for another resource, %1.</source>
        <translation>ファントム要求が別のリソース %1 宛てです。</translation>
    </message>
    <message>
        <source>It is no response.</source>
        <translation>応答ではありません。</translation>
    </message>
    <message>
        <source>It is protected, but the phantom request is not.</source>
        <translation>保護されていますが、ファントム要求は保護されていません。</translation>
    </message>
    <message>
        <source>It has the unknown critical option %1.</source>
        <translation>不明なクリティカルオプション %1 があります。</translation>
    </message>
    <message>
        <source>It has no valid Observe option.</source>
        <translation>有効な Observe オプションがありません。</translation>
    </message>
    <message>
        <source>Its tp_info is missing, or not for UDP.</source>
        <translation>tp_info がないか、UDP 用ではありません。</translation>
    </message>
    <message>
        <source>Its tp_info lacks a valid token, server or group.</source>
        <translation>tp_info に有効なトークン、サーバー、グループのいずれかがありません。</translation>
    </message>
    <message>
        <source>Notifications to %1 cannot come from %2.</source>
        <translation>%1 への通知が %2 から届くことはありません。</translation>
    </message>
    <message>
        <source>It is no CBOR map.</source>
        <translation>CBOR マップではありません。</translation>
    </message>
    <message>
        <source>Its ph_req is missing, or is no request.</source>
        <translation>ph_req がないか、要求ではありません。</translation>
    </message>
    <message>
        <source>Its last_notif is missing, or is no notification.</source>
        <translation>last_notif がないか、通知ではありません。</translation>
    </message>
    <message>
        <source>option %1: %2</source>
        <translation>オプション %1: %2</translation>
    </message>
    <message>
        <source>signed by member %1 with partial IV %2</source>
        <translation>メンバー %1 が署名、部分 IV %2</translation>
    </message>
    <message>
        <source>The group&apos;s data cannot be fetched: %1</source>
        <translation>グループデータを取得できません: %1</translation>
    </message>
    <message>
        <source>Informative response: %1</source>
        <translation>情報応答: %1</translation>
    </message>
    <message>
        <source>The group observation is not joined. %1</source>
        <translation>グループ観測には参加しません。%1</translation>
    </message>
    <message>
        <source>It is not protected with Group OSCORE.</source>
        <translation>Group OSCORE で保護されていません。</translation>
    </message>
    <message>
        <source>It is protected, so the registration needs OSCORE or DTLS too.</source>
        <translation>保護されているため、登録にも OSCORE か DTLS が必要です。</translation>
    </message>
    <message>
        <source>It needs the present keys of the OSCORE group “%1”, with the identifier %2. Import its file.</source>
        <translation>OSCORE グループ「%1」（識別子 %2）の現在の鍵が必要です。ファイルをインポートしてください。</translation>
    </message>
    <message>
        <source>last_notif: %1</source>
        <translation>last_notif: %1</translation>
    </message>
    <message>
        <source>Joined the group observation at %1, with the token %2.</source>
        <translation>%1 のグループ観測にトークン %2 で参加しました。</translation>
    </message>
    <message>
        <source>The proxy answers %1.</source>
        <translation>プロキシの応答は %1 です。</translation>
    </message>
    <message>
        <source>The server has ended the group observation with %1.</source>
        <translation>サーバーが %1 でグループ観測を終了しました。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln notification(s) missed</source>
        <translation>
            <numerusform>%Ln 件の通知が欠落</numerusform>
        </translation>
    </message>
    <message>
        <source>There can be at most %1 observations. Remove some.</source>
        <translation>観測は %1 件までです。いくつか削除してください。</translation>
    </message>
    <message>
        <source>Group data has at most 4,096 bytes, and a token 8.</source>
        <translation>グループデータは 4,096 バイト、トークンは 8 バイトまでです。</translation>
    </message>
    <message>
        <source>The group data cannot be used. %1</source>
        <translation>グループデータを使えません。%1</translation>
    </message>
    <message>
        <source>“%1” is no path. Write it like /tariff, in up to 128 bytes.</source>
        <translation>「%1」はパスではありません。/tariff のように 128 バイト以内で指定してください。</translation>
    </message>
    <message>
        <source>The service uses /%1 itself.</source>
        <translation>/%1 はサービス自身が使います。</translation>
    </message>
    <message>
        <source>A new resource, or a new format, needs a value.</source>
        <translation>新しいリソースや新しい形式には値が必要です。</translation>
    </message>
    <message>
        <source>A published value has at most %1 bytes; this one has %2.</source>
        <translation>公開値は %1 バイトまでです（現在 %2）。</translation>
    </message>
    <message>
        <source>There is no OSCORE group “%1” in which this service can send.</source>
        <translation>このサービスが送信できる OSCORE グループ「%1」はありません。</translation>
    </message>
    <message>
        <source>The Max-Age is at least 2 seconds.</source>
        <translation>Max-Age は 2 秒以上です。</translation>
    </message>
    <message>
        <source>At most %1 values can be published. Remove some.</source>
        <translation>公開できる値は %1 個までです。いくつか削除してください。</translation>
    </message>
    <message>
        <source>No multicast group is set, so each observer is notified on its own.</source>
        <translation>マルチキャストグループが未設定のため、観測者に個別に通知します。</translation>
    </message>
    <message>
        <source>More than %1 bytes take several radio frames, and multicast repeats none that is lost.</source>
        <translation>%1 バイトを超えると複数の無線フレームになり、マルチキャストでは欠落しても再送されません。</translation>
    </message>
    <message>
        <source>Ask with ?token= and hex digits.</source>
        <translation>?token= と 16 進数で要求してください。</translation>
    </message>
    <message>
        <source>This resource needs OSCORE or DTLS.</source>
        <translation>このリソースには OSCORE か DTLS が必要です。</translation>
    </message>
    <message>
        <source>The group observation begins at %1, with the token %2.</source>
        <translation>%1 でグループ観測を開始します（トークン %2）。</translation>
    </message>
    <message>
        <source>The earlier group observation cannot go on. %1</source>
        <translation>以前のグループ観測は続行できません。%1</translation>
    </message>
    <message>
        <source>The group observation ends: %1</source>
        <translation>グループ観測を終了します: %1</translation>
    </message>
    <message>
        <source>One in %1 was asked, and %2 confirmed. The estimate is %3.</source>
        <translation>%1 台に 1 台の割合で確認を求め、%2 件の応答がありました。推定値は %3 です。</translation>
    </message>
    <message>
        <source>nobody hears it.</source>
        <translation>受信者がいません。</translation>
    </message>
    <message>
        <source>it is cancelled.</source>
        <translation>取り消されました。</translation>
    </message>
    <message>
        <source>its addresses or keys have changed.</source>
        <translation>アドレスか鍵が変わりました。</translation>
    </message>
    <message>
        <source>it is removed.</source>
        <translation>削除されました。</translation>
    </message>
    <message>
        <source>The service has joined %1 multicast groups, and joins no more.</source>
        <translation>%1 個のマルチキャストグループに参加済みで、これ以上は参加しません。</translation>
    </message>
    <message>
        <source>Multicast must be non-confirmable.</source>
        <translation>マルチキャストは非確認型でなければなりません。</translation>
    </message>
    <message>
        <source>It comes from %1, not from the server %2.</source>
        <translation>サーバー %2 ではなく %1 から届いています。</translation>
    </message>
    <message>
        <source>Its token is %1, not %2.</source>
        <translation>トークンが %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>The master secret is empty.</source>
        <translation>マスターシークレットが空です。</translation>
    </message>
    <message>
        <source>The ID context has at most 240 bytes.</source>
        <translation>ID コンテキストは 240 バイトまでです。</translation>
    </message>
    <message>
        <source>An empty or already protected message cannot be protected.</source>
        <translation>空のメッセージや保護済みのメッセージは保護できません。</translation>
    </message>
    <message>
        <source>A Proxy-Uri would show the path. Give Proxy-Scheme and the Uri options instead.</source>
        <translation>Proxy-Uri ではパスが見えてしまいます。Proxy-Scheme と Uri オプションを使ってください。</translation>
    </message>
    <message>
        <source>OSCORE protects at most %1 bytes at a time.</source>
        <translation>OSCORE で一度に保護できるのは %1 バイトまでです。</translation>
    </message>
    <message>
        <source>The decrypted message is empty.</source>
        <translation>復号したメッセージが空です。</translation>
    </message>
    <message>
        <source>It is not protected.</source>
        <translation>保護されていません。</translation>
    </message>
    <message>
        <source>It is not in group mode, or lacks its sender or partial IV.</source>
        <translation>グループモードではないか、送信者または部分 IV がありません。</translation>
    </message>
    <message>
        <source>A group needs an identifier, and the credential of at least one sender.</source>
        <translation>グループには識別子と、1 つ以上の送信者の認証情報が必要です。</translation>
    </message>
    <message>
        <source>An ID has at most %1 bytes.</source>
        <translation>ID は %1 バイトまでです。</translation>
    </message>
    <message>
        <source>The private key does not belong to the credential of member %1.</source>
        <translation>秘密鍵がメンバー %1 の認証情報と対応していません。</translation>
    </message>
    <message>
        <source>This member of the group has no private key, so it can only listen.</source>
        <translation>このメンバーには秘密鍵がないため、受信しかできません。</translation>
    </message>
    <message>
        <source>It is for the group %1, not for %2.</source>
        <translation>%2 ではなくグループ %1 宛てです。</translation>
    </message>
    <message>
        <source>The group has no member %1.</source>
        <translation>グループにメンバー %1 はいません。</translation>
    </message>
    <message>
        <source>Its signature is wrong.</source>
        <translation>署名が正しくありません。</translation>
    </message>
    <message>
        <source>Decryption failed.</source>
        <translation>復号に失敗しました。</translation>
    </message>
    <message>
        <source>It is from member %1, who is not the server.</source>
        <translation>サーバーではないメンバー %1 からのものです。</translation>
    </message>
    <message>
        <source>It is a replay: its partial IV %1 is not above %2.</source>
        <translation>リプレイです。部分 IV %1 が %2 を超えていません。</translation>
    </message>
    <message>
        <source>The OSCORE option is missing, repeated or malformed.</source>
        <translation>OSCORE オプションがないか、重複しているか、不正です。</translation>
    </message>
    <message>
        <source>The sender and recipient IDs must differ, and have at most %1 bytes.</source>
        <translation>送信者 ID と受信者 ID は異なる値で、%1 バイト以内にしてください。</translation>
    </message>
    <message>
        <source>A context that has been used before needs an Echo value.</source>
        <translation>使用済みのコンテキストには Echo 値が必要です。</translation>
    </message>
    <message>
        <source>No request is taken until a limit is stored.</source>
        <translation>上限が保存されるまで要求は受け付けません。</translation>
    </message>
    <message>
        <source>The request is not for this security context.</source>
        <translation>このセキュリティコンテキスト宛ての要求ではありません。</translation>
    </message>
    <message>
        <source>Replay detected.</source>
        <translation>リプレイを検出しました。</translation>
    </message>
    <message>
        <source>The response is a notification, but nothing was observed.</source>
        <translation>応答は通知ですが、何も観測していません。</translation>
    </message>
    <message>
        <source>The security context is used up. Set up a new one.</source>
        <translation>セキュリティコンテキストを使い切りました。新しく設定してください。</translation>
    </message>
    <message>
        <source>No sequence number is left until a new limit is stored.</source>
        <translation>新しい上限が保存されるまで、使えるシーケンス番号がありません。</translation>
    </message>
    <message>
        <source>It holds no key for %1.</source>
        <translation>%1 用の鍵が含まれていません。</translation>
    </message>
    <message>
        <source>A private key has %1 bytes, and is not zero.</source>
        <translation>秘密鍵はゼロでない %1 バイトの値です。</translation>
    </message>
    <message>
        <source>Round trips are longer in a later capture than in %1. Give them in their order from client to server.</source>
        <translation>後のキャプチャの往復時間が %1 より長くなっています。クライアントからサーバーの順に指定してください。</translation>
    </message>
    <message>
        <source>Most blocks of a flow do not fit a length of %1 packets. Its ends may use another.</source>
        <translation>フローの大半のブロックが長さ %1 パケットに合いません。両端が別の長さを使っている可能性があります。</translation>
    </message>
    <message>
        <source>Only the first %1 flows are measured; %2 packets of others were left out.</source>
        <translation>測定するのは最初の %1 フローだけです。他のフローの %2 パケットは除外しました。</translation>
    </message>
    <message>
        <source>Give 1 to %1 captures.</source>
        <translation>キャプチャは 1～%1 個指定してください。</translation>
    </message>
    <message>
        <source>this proxy</source>
        <translation>このプロキシ</translation>
    </message>
    <message>
        <source>%1% of the packets are lost, most of them between %2 and %3.</source>
        <translation>パケットの %1% が失われています。大半は %2 と %3 の間です。</translation>
    </message>
    <message>
        <source>A round trip takes %1 ms. The worst segment is from %2 to %3.</source>
        <translation>往復に %1 ms かかっています。最も悪い区間は %2 から %3 です。</translation>
    </message>
    <message>
        <source>There is no flow %1.</source>
        <translation>フロー %1 はありません。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The interval is at most a day.</source>
        <translation>間隔は 1 日までです。</translation>
    </message>
    <message>
        <source>The pattern is 0 or 1.</source>
        <translation>パターンは 0 または 1 です。</translation>
    </message>
    <message>
        <source>A block has %1 to %2 packets.</source>
        <translation>ブロックは %1～%2 パケットです。</translation>
    </message>
    <message>
        <source>An alarm needs a loss from 0 to 100%, and a delay that is not negative.</source>
        <translation>アラームには 0～100% の損失率と、負でない遅延が必要です。</translation>
    </message>
    <message>
        <source>The option can only travel inside OSCORE with an OSCORE credential.</source>
        <translation>オプションを OSCORE の内側に入れるには OSCORE 認証情報が必要です。</translation>
    </message>
    <message>
        <source>The server answers %1, without OSCORE.</source>
        <translation>サーバーの応答は OSCORE なしの %1 です。</translation>
    </message>
    <message>
        <source>The DTLS handshake gets no answer. Check the port and the key.</source>
        <translation>DTLS ハンドシェイクに応答がありません。ポートと鍵を確認してください。</translation>
    </message>
    <message>
        <source>At most %1 probes run at a time: %2 do, and these are %3 more.</source>
        <translation>同時に動かせるプローブは %1 個までです。動作中 %2 個、追加 %3 個。</translation>
    </message>
    <message>
        <source>Flow %1 is not a probe.</source>
        <translation>フロー %1 はプローブではありません。</translation>
    </message>
    <message>
        <source>The response has the unknown option %1.</source>
        <translation>応答に不明なオプション %1 があります。</translation>
    </message>
    <message>
        <source>The proxy takes part in %1 group observations, and in no more.</source>
        <translation>プロキシは %1 件のグループ観測に参加済みで、これ以上は参加しません。</translation>
    </message>
    <message>
        <source>The setting proxy_networks lists no network.</source>
        <translation>設定 proxy_networks にネットワークがありません。</translation>
    </message>
    <message>
        <source>This proxy takes coap and coaps URIs with a host.</source>
        <translation>このプロキシが扱うのはホスト付きの coap と coaps の URI です。</translation>
    </message>
    <message>
        <source>This proxy does not forward to %1.</source>
        <translation>このプロキシは %1 へは転送しません。</translation>
    </message>
    <message>
        <source>This proxy has no DTLS credential for %1.</source>
        <translation>このプロキシには %1 用の DTLS 認証情報がありません。</translation>
    </message>
    <message>
        <source>A ticket request needs Observe, and room for an observer.</source>
        <translation>チケット要求には Observe と、観測者の空きが必要です。</translation>
    </message>
    <message>
        <source>Another client is sending a body to this resource.</source>
        <translation>別のクライアントがこのリソースに本体を送信中です。</translation>
    </message>
    <message>
        <source>This proxy does not listen to %1.</source>
        <translation>このプロキシは %1 を受信しません。</translation>
    </message>
    <message>
        <source>The group is silent.</source>
        <translation>グループから通知がありません。</translation>
    </message>
    <message>
        <source>Two rules have the ID %1.</source>
        <translation>ID %1 のルールが 2 つあります。</translation>
    </message>
    <message>
        <source>The rule ID %1 (%2) is a prefix of %3 (%4).</source>
        <translation>ルール ID %1 (%2) は %3 (%4) の接頭部です。</translation>
    </message>
    <message>
        <source>Meshdeck has no link-layer address to make it from. Give it a target value.</source>
        <translation>導出元のリンク層アドレスがありません。ターゲット値を指定してください。</translation>
    </message>
    <message>
        <source>It is not sent, so whatever it was, it comes back as %1.</source>
        <translation>送信されないため、元の値にかかわらず %1 として復元されます。</translation>
    </message>
    <message>
        <source>With position 0, repeated options may come back in another order.</source>
        <translation>位置 0 では、繰り返しオプションの順序が変わることがあります。</translation>
    </message>
    <message>
        <source>RFC 8824 wants its value to be sent.</source>
        <translation>RFC 8824 は値の送信を求めています。</translation>
    </message>
    <message>
        <source>RFC 8824 wants it to have one direction.</source>
        <translation>RFC 8824 は方向を 1 つにするよう求めています。</translation>
    </message>
    <message>
        <source>Rule %1 can never match. %2</source>
        <translation>ルール %1 は決して一致しません。%2</translation>
    </message>
    <message>
        <source>Rule %1 cannot restore the message. %2</source>
        <translation>ルール %1 はメッセージを復元できません。%2</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>ルール %1: %2</translation>
    </message>
    <message>
        <source>Fragmentation is not applied. The rule is kept as it is.</source>
        <translation>フラグメント化は適用されません。ルールはそのまま保持されます。</translation>
    </message>
    <message>
        <source>Going %1: %2</source>
        <translation>方向 %1: %2</translation>
    </message>
    <message>
        <source>It is never chosen, since rule %1 is the same.</source>
        <translation>ルール %1 と同じため、選ばれることはありません。</translation>
    </message>
    <message>
        <source>There is no no-compression rule, so what no rule matches, such as a reset, cannot be sent.</source>
        <translation>非圧縮ルールがないため、リセットなどどのルールにも一致しないものは送信できません。</translation>
    </message>
    <message>
        <source>No rule matches, and there is no no-compression rule.</source>
        <translation>一致するルールがなく、非圧縮ルールもありません。</translation>
    </message>
    <message>
        <source>COAP.TKL does not fit the token.</source>
        <translation>COAP.TKL がトークンと合いません。</translation>
    </message>
    <message>
        <source>The packet is cut off in the residue of %1.</source>
        <translation>パケットが %1 の残余の途中で切れています。</translation>
    </message>
    <message>
        <source>%1 has no value number %2 in its list.</source>
        <translation>%1 のリストに %2 番の値はありません。</translation>
    </message>
    <message>
        <source>The packet is empty.</source>
        <translation>パケットが空です。</translation>
    </message>
    <message>
        <source>The packet is longer than any IPv6 packet.</source>
        <translation>パケットが IPv6 の最大長を超えています。</translation>
    </message>
    <message>
        <source>The packet is cut off in its rule ID.</source>
        <translation>パケットがルール ID の途中で切れています。</translation>
    </message>
    <message>
        <source>Its rule ID is unknown: no rule&apos;s ID fits a packet that begins with %1.</source>
        <translation>ルール ID が不明です。%1 で始まるパケットに合うルールがありません。</translation>
    </message>
    <message>
        <source>It is a fragment, of rule %1. Fragmentation is not applied.</source>
        <translation>ルール %1 のフラグメントです。フラグメント化は適用されません。</translation>
    </message>
    <message>
        <source>Rule %1, %2: %3</source>
        <translation>ルール %1、%2: %3</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>「%1」がありません。</translation>
    </message>
    <message>
        <source>“%1” is %2, and must be %3.</source>
        <translation>「%1」は %2 ですが、%3でなければなりません。</translation>
    </message>
    <message>
        <source>a whole number up to %1</source>
        <translation>%1 以下の整数</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 のいずれか</translation>
    </message>
    <message>
        <source>a field that Meshdeck knows</source>
        <translation>Meshdeck が対応するフィールド</translation>
    </message>
    <message>
        <source>a number of bits, var or tkl</source>
        <translation>ビット数、var、tkl のいずれか</translation>
    </message>
    <message>
        <source>a list of up to %1 entries</source>
        <translation>%1 項目以内のリスト</translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>項目 %1: %2</translation>
    </message>
    <message>
        <source>The packet has no %1.</source>
        <translation>パケットに %1 がありません。</translation>
    </message>
    <message>
        <source>%1 has leading zeros, which would be lost.</source>
        <translation>%1 の先頭のゼロが失われてしまいます。</translation>
    </message>
    <message>
        <source>%1 is %2, which has not the rule&apos;s length.</source>
        <translation>%1 は %2 で、ルールの長さと異なります。</translation>
    </message>
    <message>
        <source>%1 is %2, whose first %3 bits are not those of %4.</source>
        <translation>%1 は %2 で、先頭 %3 ビットが %4 と異なります。</translation>
    </message>
    <message>
        <source>%1 is %2, not %3.</source>
        <translation>%1 は %3 ではなく %2 です。</translation>
    </message>
    <message>
        <source>Fragmentation is not applied.</source>
        <translation>フラグメント化は適用されません。</translation>
    </message>
    <message>
        <source>The packet is not %1.</source>
        <translation>パケットは %1 ではありません。</translation>
    </message>
    <message>
        <source>%1 has no entry.</source>
        <translation>%1 の項目がありません。</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>パディング</translation>
    </message>
    <message>
        <source>Rule ID</source>
        <translation>ルール ID</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>ペイロード</translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln バイト</numerusform>
        </translation>
    </message>
    <message>
        <source>its length</source>
        <translation>その長さ</translation>
    </message>
    <message>
        <source>, small ID</source>
        <translation>、小さい ID</translation>
    </message>
    <message>
        <source>Empty ACK or RST</source>
        <translation>空の ACK または RST</translation>
    </message>
    <message>
        <source>Anything else</source>
        <translation>その他すべて</translation>
    </message>
    <message>
        <source>It needs one of “Compression”, “NoCompression” and “Fragmentation”.</source>
        <translation>「Compression」、「NoCompression」、「Fragmentation」のいずれかが必要です。</translation>
    </message>
    <message>
        <source>a CoAP message</source>
        <translation>CoAP メッセージ</translation>
    </message>
    <message>
        <source>an OSCORE plaintext</source>
        <translation>OSCORE 平文</translation>
    </message>
    <message>
        <source>an IPv6 packet</source>
        <translation>IPv6 パケット</translation>
    </message>
    <message>
        <source>UDP in IPv6</source>
        <translation>IPv6 上の UDP</translation>
    </message>
    <message>
        <source>ICMPv6</source>
        <translation>ICMPv6</translation>
    </message>
    <message>
        <source>CoAP in UDP and IPv6</source>
        <translation>UDP/IPv6 上の CoAP</translation>
    </message>
    <message>
        <source>It gives a token of %1 bytes, and CoAP allows 8.</source>
        <translation>トークンが %1 バイトですが、CoAP の上限は 8 です。</translation>
    </message>
    <message>
        <source>It is too long for an IPv6 packet.</source>
        <translation>IPv6 パケットには長すぎます。</translation>
    </message>
    <message>
        <source>No packet has both ICMPv6 and UDP or CoAP.</source>
        <translation>ICMPv6 と UDP または CoAP を同時に持つパケットはありません。</translation>
    </message>
    <message>
        <source>%1 is described twice.</source>
        <translation>%1 が二重に記述されています。</translation>
    </message>
    <message>
        <source>%1 has no option before it.</source>
        <translation>%1 の前のオプションがありません。</translation>
    </message>
    <message>
        <source>CoAP has the version 1, and IPv6 has 6.</source>
        <translation>バージョンは CoAP が 1、IPv6 が 6 です。</translation>
    </message>
    <message>
        <source>IPV6.NXT must be %1 for the header that follows.</source>
        <translation>後続のヘッダーには IPV6.NXT が %1 である必要があります。</translation>
    </message>
    <message>
        <source>COAP.TKL must come before the token, which cannot be read without it.</source>
        <translation>トークンを読むため、COAP.TKL はトークンより前に置いてください。</translation>
    </message>
    <message>
        <source>It has no entries for this direction.</source>
        <translation>この方向の項目がありません。</translation>
    </message>
    <message>
        <source>A value of “%1” is not base64.</source>
        <translation>「%1」の値が base64 ではありません。</translation>
    </message>
    <message>
        <source>“%1” must be a list with the indexes 0, 1, 2 and so on.</source>
        <translation>「%1」は添字 0、1、2… のリストでなければなりません。</translation>
    </message>
    <message>
        <source>mo-msb needs its length as the one “matching-operator-value”.</source>
        <translation>mo-msb には長さを唯一の「matching-operator-value」として指定します。</translation>
    </message>
    <message>
        <source>Only a compression rule has entries.</source>
        <translation>項目を持てるのは圧縮ルールだけです。</translation>
    </message>
    <message>
        <source>RFC 9363 cannot write the length of %1 in rule %2, which is over 255 bits.</source>
        <translation>ルール %2 の %1 の長さは 255 ビットを超えるため、RFC 9363 では表せません。</translation>
    </message>
    <message>
        <source>A rule ID has a length of 0 to 32 bits.</source>
        <translation>ルール ID の長さは 0～32 ビットです。</translation>
    </message>
    <message>
        <source>The rule ID %1 does not fit in %2 bits.</source>
        <translation>ルール ID %1 は %2 ビットに収まりません。</translation>
    </message>
    <message>
        <source>A rule ID is a value and its length in bits, such as 5/8.</source>
        <translation>ルール ID は値とビット長の組です（例: 5/8）。</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>圧縮</translation>
    </message>
    <message>
        <source>No compression</source>
        <translation>非圧縮</translation>
    </message>
    <message>
        <source>Fragmentation</source>
        <translation>フラグメント化</translation>
    </message>
    <message>
        <source>The file has the rules of %1 devices. Give each its own file.</source>
        <translation>ファイルに %1 台分のルールがあります。デバイスごとにファイルを分けてください。</translation>
    </message>
    <message>
        <source>These are no SCHC rules: there is neither a list of rules, nor “SoR”, nor “ietf-schc:schc”.</source>
        <translation>SCHC ルールではありません。ルールのリストも「SoR」も「ietf-schc:schc」もありません。</translation>
    </message>
    <message>
        <source>A rule file has at most %1 MiB.</source>
        <translation>ルールファイルは %1 MiB までです。</translation>
    </message>
    <message>
        <source>A set has at most %1 rules.</source>
        <translation>セットのルールは %1 個までです。</translation>
    </message>
    <message>
        <source>Rule number %1 of the file: %2</source>
        <translation>ファイルの %1 番目のルール: %2</translation>
    </message>
    <message>
        <source>Fragmentation rules are kept untouched, so they can only be written in the format that they came in. Remove them first.</source>
        <translation>フラグメント化ルールはそのまま保持されるため、元の形式でしか書き出せません。先に削除してください。</translation>
    </message>
    <message>
        <source>%1 needs a target value.</source>
        <translation>%1 にはターゲット値が必要です。</translation>
    </message>
    <message>
        <source>Only match-mapping takes a list of values.</source>
        <translation>値のリストを取れるのは match-mapping だけです。</translation>
    </message>
    <message>
        <source>%1 only goes with %2.</source>
        <translation>%1 は %2 とだけ組み合わせられます。</translation>
    </message>
    <message>
        <source>Only lengths and checksums of IPv6, UDP and ICMPv6 can be computed.</source>
        <translation>計算できるのは IPv6、UDP、ICMPv6 の長さとチェックサムだけです。</translation>
    </message>
    <message>
        <source>It stands only once in a packet, so its position is 1.</source>
        <translation>パケットに 1 回しか現れないため、位置は 1 です。</translation>
    </message>
    <message>
        <source>Its length is %1 bits.</source>
        <translation>長さは %1 ビットです。</translation>
    </message>
    <message>
        <source>Only the token has the length tkl.</source>
        <translation>長さ tkl を使えるのはトークンだけです。</translation>
    </message>
    <message>
        <source>It has at most 64 bits.</source>
        <translation>64 ビットまでです。</translation>
    </message>
    <message>
        <source>Its length is whole bytes, not %1 bits.</source>
        <translation>長さはバイト単位で、%1 ビットにはできません。</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits.</source>
        <translation>%1 は %2 ビットに収まりません。</translation>
    </message>
    <message>
        <source>MSB(%1) is more than the %2 bits that it has.</source>
        <translation>MSB(%1) が長さ %2 ビットを超えています。</translation>
    </message>
    <message>
        <source>%1 is no value for %2.</source>
        <translation>%1 は %2 の値にできません。</translation>
    </message>
    <message>
        <source>The database %1 holds damaged devices. Restore it from a backup.</source>
        <translation>データベース %1 のデバイス情報が壊れています。バックアップから復元してください。</translation>
    </message>
    <message>
        <source>The database %1 cannot be used: %2.</source>
        <translation>データベース %1 を使えません: %2。</translation>
    </message>
    <message>
        <source>The database %1 holds a damaged image or rollout.</source>
        <translation>データベース %1 のイメージまたはロールアウトが壊れています。</translation>
    </message>
    <message>
        <source>There is no rollout %1.</source>
        <translation>ロールアウト %1 はありません。</translation>
    </message>
    <message>
        <source>The database %1 is in use already. Move into an empty one.</source>
        <translation>データベース %1 は使用中です。空のデータベースに移してください。</translation>
    </message>
    <message>
        <source>The database %1 is from a newer version of Meshdeck. Back it up with that.</source>
        <translation>データベース %1 は新しい Meshdeck のものです。そのバージョンでバックアップしてください。</translation>
    </message>
    <message>
        <source>The database %1 is damaged: %2.</source>
        <translation>データベース %1 は壊れています: %2。</translation>
    </message>
    <message>
        <source>The database %1 is from a newer version of Meshdeck: its schema is %2, and this version knows up to %3. Upgrade Meshdeck, or use another data directory.</source>
        <translation>データベース %1 は新しい Meshdeck のものです。スキーマは %2 ですが、このバージョンの対応は %3 までです。Meshdeck を更新するか、別のデータディレクトリを使ってください。</translation>
    </message>
    <message>
        <source>%1 holds tables that are not Meshdeck&apos;s. Use an empty database.</source>
        <translation>%1 には Meshdeck 以外のテーブルがあります。空のデータベースを使ってください。</translation>
    </message>
    <message>
        <source>%1 is not a Meshdeck database. Use another data directory.</source>
        <translation>%1 は Meshdeck のデータベースではありません。別のデータディレクトリを使ってください。</translation>
    </message>
    <message>
        <source>The database %1 is damaged: %2. Put a backup in its place with `database restore --replace`.</source>
        <translation>データベース %1 は壊れています: %2。`database restore --replace` でバックアップに置き換えてください。</translation>
    </message>
    <message>
        <source>There is no event %1.</source>
        <translation>イベント %1 はありません。</translation>
    </message>
    <message>
        <source>Too long, and ignored</source>
        <translation>長すぎるため無視</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>パターン</translation>
    </message>
    <message>
        <source>Event bits</source>
        <translation>イベントビット</translation>
    </message>
    <message>
        <source>Group mode</source>
        <translation>グループモード</translation>
    </message>
    <message>
        <source>Number %1, of %2 bytes; more follow</source>
        <translation>%1 番、%2 バイト、続きあり</translation>
    </message>
    <message>
        <source>Number %1, of %2 bytes</source>
        <translation>%1 番、%2 バイト</translation>
    </message>
    <message>
        <source>PM, safe to forward</source>
        <translation>PM（転送可能）</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>サーバー</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>トークン</translation>
    </message>
    <message>
        <source>Option %1</source>
        <translation>オプション %1</translation>
    </message>
    <message>
        <source>Not CoAP</source>
        <translation>CoAP 以外</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>タイプ</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Message ID</source>
        <translation>メッセージ ID</translation>
    </message>
    <message>
        <source>%1 bytes for a message of %2, by the set %3</source>
        <translation>%2 バイトのメッセージを %1 バイトに圧縮（セット %3）</translation>
    </message>
    <message>
        <source>(not sent)</source>
        <translation>（送信なし）</translation>
    </message>
    <message>
        <source>(sent as %1)</source>
        <translation>（%1 として送信）</translation>
    </message>
    <message>
        <source>UDP, inside DTLS</source>
        <translation>UDP（DTLS 内）</translation>
    </message>
    <message>
        <source>“%1” is no code. Write POST, 2.05 or 4.xx.</source>
        <translation>「%1」はコードではありません。POST、2.05、4.xx のように指定してください。</translation>
    </message>
    <message>
        <source>A type is CON, NON, ACK or RST.</source>
        <translation>タイプは CON、NON、ACK、RST のいずれかです。</translation>
    </message>
    <message>
        <source>“%1” is not understood. Filter by device:, address:, port:, path:, code:, type:, tlv:, is:csmp or is:schc.</source>
        <translation>「%1」を解釈できません。device:、address:、port:、path:、code:、type:、tlv:、is:csmp、is:schc で絞り込んでください。</translation>
    </message>
    <message>
        <source>“%1” is no EID.</source>
        <translation>「%1」は EID ではありません。</translation>
    </message>
    <message>
        <source>A filter has at most 4,096 characters.</source>
        <translation>フィルターは 4,096 文字までです。</translation>
    </message>
    <message>
        <source>A value is missing after “%1”.</source>
        <translation>「%1」の後に値がありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln TLV(s)</source>
        <translation>
            <numerusform>TLV %Ln 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>リンク %Ln 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Informative response</source>
        <translation>情報応答</translation>
    </message>
    <message>
        <source>Protected with Group OSCORE</source>
        <translation>Group OSCORE で保護</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Phantom request</source>
        <translation>ファントム要求</translation>
    </message>
    <message>
        <source>Last notification</source>
        <translation>最後の通知</translation>
    </message>
    <message>
        <source>Next not before</source>
        <translation>次回の最短時刻</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Join URI</source>
        <translation>参加用 URI</translation>
    </message>
    <message>
        <source>OSCORE group</source>
        <translation>OSCORE グループ</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>有効</translation>
    </message>
    <message>
        <source>Well-formed and in date; there is no key to check it with</source>
        <translation>形式と期限は正常（検証する鍵がありません）</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>不正形式</translation>
    </message>
    <message>
        <source>Not in date when it was seen</source>
        <translation>受信時点で有効期間外</translation>
    </message>
    <message>
        <source>Not made with this key</source>
        <translation>この鍵の署名ではありません</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>署名なし</translation>
    </message>
    <message>
        <source>Ciphertext</source>
        <translation>暗号文</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Part of a value</source>
        <translation>値の一部</translation>
    </message>
    <message>
        <source>At most %1 addresses can be watched.</source>
        <translation>監視できるアドレスは %1 個までです。</translation>
    </message>
    <message>
        <source>%1 has no CoAP messages to learn from.</source>
        <translation>%1 には学習できる CoAP メッセージがありません。</translation>
    </message>
    <message>
        <source>It does not say which device it is from, and there is no default rule set.</source>
        <translation>送信元デバイスが示されておらず、既定のルールセットもありません。</translation>
    </message>
    <message>
        <source>It is from %1 by the rule set “%2”, which that device has not been assigned.</source>
        <translation>%1 からルールセット「%2」で届きましたが、そのデバイスには割り当てられていません。</translation>
    </message>
    <message>
        <source>No rule set is assigned to any device.</source>
        <translation>どのデバイスにもルールセットが割り当てられていません。</translation>
    </message>
    <message>
        <source>The device compresses, but has no rule set.</source>
        <translation>デバイスは圧縮を使いますが、ルールセットがありません。</translation>
    </message>
    <message>
        <source>No rule of “%1” matches %2, and it has no no-compression rule.</source>
        <translation>「%1」に %2 と一致するルールがなく、非圧縮ルールもありません。</translation>
    </message>
    <message>
        <source>Too many messages wait for compressed devices.</source>
        <translation>圧縮デバイス宛ての待機メッセージが多すぎます。</translation>
    </message>
    <message>
        <source>A rule set&apos;s name has 1 to 64 characters, and no blank at either end.</source>
        <translation>ルールセット名は 1～64 文字で、前後に空白は置けません。</translation>
    </message>
    <message>
        <source>The stored rule set “%1” cannot be read. %2</source>
        <translation>保存されたルールセット「%1」を読み込めません。%2</translation>
    </message>
    <message>
        <source>There is a rule set “%1” already.</source>
        <translation>ルールセット「%1」は既にあります。</translation>
    </message>
    <message>
        <source>There can be at most %1 rule sets.</source>
        <translation>ルールセットは %1 個までです。</translation>
    </message>
    <message>
        <source>“%1” is assigned, and its devices would be cut off. Give them another set, or none.</source>
        <translation>「%1」は割り当て中で、デバイスが切り離されてしまいます。別のセットにするか、割り当てを外してください。</translation>
    </message>
    <message>
        <source>There is no rule set “%1”.</source>
        <translation>ルールセット「%1」はありません。</translation>
    </message>
    <message>
        <source>%1 → %2 bytes, %3 saved</source>
        <translation>%1 → %2 バイト、%3 削減</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>every device without a set</source>
        <translation>セットのない全デバイス</translation>
    </message>
    <message>
        <source>no device</source>
        <translation>デバイスなし</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>How</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>ビット</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>送信</translation>
    </message>
    <message numerus="yes">
        <source>Matches, in %Ln bit(s).</source>
        <translation>
            <numerusform>一致（%Ln ビット）。</numerusform>
        </translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Whole messages</source>
        <translation>メッセージ全体</translation>
    </message>
    <message>
        <source>Without payloads</source>
        <translation>ペイロードを除く</translation>
    </message>
    <message>
        <source>Without IDs and tokens too</source>
        <translation>ID とトークンも除く</translation>
    </message>
    <message>
        <source>Left uncompressed</source>
        <translation>非圧縮のまま</translation>
    </message>
    <message>
        <source>Not restored</source>
        <translation>復元できず</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>ルールセット</translation>
    </message>
    <message>
        <source>Bytes before</source>
        <translation>圧縮前バイト</translation>
    </message>
    <message>
        <source>After</source>
        <translation>圧縮後</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>削減</translation>
    </message>
    <message>
        <source>Of the headers</source>
        <translation>ヘッダー比</translation>
    </message>
    <message>
        <source>The SCHC endpoint is off. Its address is the setting “schc”.</source>
        <translation>SCHC エンドポイントは無効です。アドレスは設定「schc」で指定します。</translation>
    </message>
    <message>
        <source>No device has sent SCHC to %1 since the service started.</source>
        <translation>サービスの起動後、%1 に SCHC を送ったデバイスはありません。</translation>
    </message>
    <message numerus="yes">
        <source>%1 messages of %Ln device(s). Headers: %2. With payloads: %3.</source>
        <translation>
            <numerusform>%Ln 台の %1 メッセージ。ヘッダー: %2。ペイロード込み: %3。</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets dropped: %1. The last was of %2</source>
        <translation>破棄したパケット: %1。最後は %2</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>作成日時</translation>
    </message>
    <message>
        <source>By</source>
        <translation>作成者</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Gone for %1</source>
        <translation>%1 不在</translation>
    </message>
    <message>
        <source>%1, draining</source>
        <translation>%1、退避中</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>識別情報</translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>メーカー</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>機能</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>シリアル</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>台帳</translation>
    </message>
    <message>
        <source>%1 (the device differs)</source>
        <translation>%1（デバイスと相違）</translation>
    </message>
    <message>
        <source>%1 (the device refused it)</source>
        <translation>%1（デバイスが拒否）</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>%1 ahead</source>
        <translation>%1 進み</translation>
    </message>
    <message>
        <source>%1 behind</source>
        <translation>%1 遅れ</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最終受信</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>障害</translation>
    </message>
    <message>
        <source>Part of incident %1</source>
        <translation>インシデント %1 の一部</translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation>%1（共有）</translation>
    </message>
    <message>
        <source>Reports every</source>
        <translation>レポート間隔</translation>
    </message>
    <message>
        <source>Heartbeat every</source>
        <translation>ハートビート間隔</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>稼働時間</translation>
    </message>
    <message>
        <source>When it last reported</source>
        <translation>最後のレポート時点</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>時計</translation>
    </message>
    <message>
        <source>A device ignores the service if its clock is off by more than the clock tolerance.</source>
        <translation>時計のずれが許容差を超えると、デバイスはサービスを無視します。</translation>
    </message>
    <message>
        <source>Radio link</source>
        <translation>無線リンク</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>親</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>ホップ</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>ETX</source>
        <translation>ETX</translation>
    </message>
    <message>
        <source>%1 link, %2 path</source>
        <translation>リンク %1、経路 %2</translation>
    </message>
    <message>
        <source>Firmware slots</source>
        <translation>ファームウェアスロット</translation>
    </message>
    <message>
        <source>Running</source>
        <comment>firmware slot</comment>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>スロット %1</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>being received</source>
        <translation>受信中</translation>
    </message>
    <message>
        <source>loads %1</source>
        <translation>%1 にロード</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>インターフェース</translation>
    </message>
    <message>
        <source>Interface %1</source>
        <translation>インターフェース %1</translation>
    </message>
    <message>
        <source>%1 in, %2 out</source>
        <translation>受信 %1、送信 %2</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未提供</translation>
    </message>
    <message>
        <source>No sector</source>
        <translation>セクターなし</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>ここ</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>期限切れ</translation>
    </message>
    <message>
        <source>Not told</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>ベース</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>登録</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>有効期間</translation>
    </message>
    <message>
        <source>%1 left of %2</source>
        <translation>残り %1 / %2</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>登録者</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>エンドポイント %Ln 個</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 registered here</source>
        <translation>ここでの登録 %1</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>接続中</translation>
    </message>
    <message>
        <source>Away, heard %1</source>
        <translation>不通、最終受信 %1</translation>
    </message>
    <message>
        <source>Never heard</source>
        <translation>未受信</translation>
    </message>
    <message>
        <source>Cache · %1 forwarded, %2 from it</source>
        <translation>キャッシュ · 転送 %1、ヒット %2</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>一部</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>lag %1 ms</source>
        <translation>遅れ %1 ms</translation>
    </message>
    <message>
        <source>%1 is no upstream.</source>
        <translation>%1 は上流ではありません。</translation>
    </message>
    <message>
        <source>Registering</source>
        <translation>登録中</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>稼働</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Unheard</source>
        <translation>未受信</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>廃止</translation>
    </message>
    <message>
        <source>A matching operator is equal, ignore, match-mapping, or MSB with a number of bits, such as MSB(12).</source>
        <translation>照合演算子は equal、ignore、match-mapping、または MSB(12) のようなビット数付きの MSB です。</translation>
    </message>
    <message>
        <source>There is no field “%1”. An option without a name is such as COAP.Option-65002.</source>
        <translation>フィールド「%1」はありません。名前のないオプションは COAP.Option-65002 のように書きます。</translation>
    </message>
    <message>
        <source>Unicast only</source>
        <translation>ユニキャストのみ</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>取り消し</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Unicast</source>
        <translation>ユニキャスト</translation>
    </message>
    <message>
        <source>Polling</source>
        <translation>ポーリング</translation>
    </message>
    <message>
        <source>%1 packets, where unicast needs %2.</source>
        <translation>%1 パケット（ユニキャストなら %2）。</translation>
    </message>
    <message>
        <source>%1 packets instead of %2: %3% saved.</source>
        <translation>%2 パケットのところ %1 パケット: %3% 削減。</translation>
    </message>
    <message>
        <source>Observation</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>保護</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>経過</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>最新値</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>クライアント</translation>
    </message>
    <message>
        <source>Proxy</source>
        <translation>プロキシ</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message numerus="yes">
        <source>The proxy listens to %1 for %Ln client(s).</source>
        <translation>
            <numerusform>プロキシは %Ln クライアントのために %1 を受信しています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln observer(s), notified one by one.</source>
        <translation>
            <numerusform>観測者 %Ln 件に個別に通知しています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) at %1.</source>
        <translation>
            <numerusform>%1 に約 %Ln 件の観測者。</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>計数中…</translation>
    </message>
    <message>
        <source>It is cancelled. Its log stays until it is removed.</source>
        <translation>取り消し済みです。ログは削除するまで残ります。</translation>
    </message>
    <message>
        <source>Waiting for the server&apos;s answer.</source>
        <translation>サーバーの応答を待っています。</translation>
    </message>
    <message>
        <source>The server notifies this client on its own.</source>
        <translation>サーバーはこのクライアントに個別に通知します。</translation>
    </message>
    <message>
        <source>The server notifies the group %1.</source>
        <translation>サーバーはグループ %1 に通知します。</translation>
    </message>
    <message>
        <source>The resource cannot be observed, so it is fetched whenever it goes stale.</source>
        <translation>観測できないリソースのため、古くなるたびに取得します。</translation>
    </message>
    <message>
        <source>Group observation</source>
        <translation>グループ観測</translation>
    </message>
    <message>
        <source>From</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>To</source>
        <translation>宛先</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>エンコード</translation>
    </message>
    <message>
        <source>Its identifier</source>
        <translation>識別子</translation>
    </message>
    <message>
        <source>Join at</source>
        <translation>参加先</translation>
    </message>
    <message>
        <source>Since it began</source>
        <translation>開始以降</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>リソース</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>経由</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>トラフィック</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Multicast</source>
        <translation>マルチキャスト</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>計数</translation>
    </message>
    <message>
        <source>(and %1 more)</source>
        <translation>（ほか %1 件）</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Redirect</source>
        <translation>リダイレクト</translation>
    </message>
    <message>
        <source>Trace the route</source>
        <translation>経路をたどる</translation>
    </message>
    <message>
        <source>Try the next key</source>
        <translation>次の鍵を試す</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%2 件中 %1 件完了</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 件失敗</translation>
    </message>
    <message>
        <source>%1 cancelled</source>
        <translation>%1 件取り消し</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>パス</translation>
    </message>
    <message>
        <source>Cleared %1</source>
        <translation>%1に解消</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>%1 が確認済み</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>重大</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Traffic in</source>
        <translation>受信トラフィック</translation>
    </message>
    <message>
        <source>Traffic out</source>
        <translation>送信トラフィック</translation>
    </message>
    <message>
        <source>dBm</source>
        <translation>dBm</translation>
    </message>
    <message>
        <source>path ETX</source>
        <translation>経路 ETX</translation>
    </message>
    <message>
        <source>hops</source>
        <translation>ホップ</translation>
    </message>
    <message>
        <source>bytes a second</source>
        <translation>バイト/秒</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中央値</translation>
    </message>
    <message>
        <source>10th percentile</source>
        <translation>10 パーセンタイル</translation>
    </message>
    <message>
        <source>90th percentile</source>
        <translation>90 パーセンタイル</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>this service</source>
        <translation>このサービス</translation>
    </message>
    <message>
        <source>median %1, 95th percentile %2</source>
        <translation>中央値 %1、95 パーセンタイル %2</translation>
    </message>
    <message>
        <source>%1, including the client&apos;s idle time</source>
        <translation>%1（クライアントの待機時間を含む）</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>%1 of %2 lost (%3)</source>
        <translation>%2 中 %1 損失 (%3)</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>プローブ</translation>
    </message>
    <message>
        <source>Client of this service</source>
        <translation>このサービスのクライアント</translation>
    </message>
    <message>
        <source>Client of the proxy</source>
        <translation>プロキシのクライアント</translation>
    </message>
    <message>
        <source>Proxy to server</source>
        <translation>プロキシからサーバー</translation>
    </message>
    <message>
        <source>Passing the proxy</source>
        <translation>プロキシを通過</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>キャプチャ</translation>
    </message>
    <message>
        <source>Probe through a proxy</source>
        <translation>プロキシ経由のプローブ</translation>
    </message>
    <message>
        <source>%1, inside OSCORE</source>
        <translation>%1（OSCORE 内）</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>アイドル</translation>
    </message>
    <message>
        <source>Failing</source>
        <translation>失敗中</translation>
    </message>
    <message>
        <source>No PM support</source>
        <translation>PM 非対応</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>測定中</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Degraded</source>
        <translation>劣化</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>不良</translation>
    </message>
    <message>
        <source>No PM support: the server does not echo the option. This is plain request timing, without loss for each direction.</source>
        <translation>PM 非対応: サーバーがオプションを返しません。要求の所要時間だけを測り、方向別の損失は分かりません。</translation>
    </message>
    <message>
        <source>The trouble is between %1 and %2.</source>
        <translation>問題は %1 と %2 の間にあります。</translation>
    </message>
    <message>
        <source>The trouble is on a part of the path that is not measured.</source>
        <translation>問題は測定していない区間にあります。</translation>
    </message>
    <message>
        <source>Loss for each direction is known once a whole block has passed.</source>
        <translation>方向別の損失は 1 ブロックが通過すると分かります。</translation>
    </message>
    <message>
        <source>No segment stands out.</source>
        <translation>目立つ区間はありません。</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>フロー</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>0, square and spin bits</source>
        <translation>0、スクエアとスピン</translation>
    </message>
    <message>
        <source>1, combined bit</source>
        <translation>1、結合ビット</translation>
    </message>
    <message>
        <source>Up, from here</source>
        <translation>上り（ここから）</translation>
    </message>
    <message>
        <source>Round trips</source>
        <translation>往復</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>遅延</translation>
    </message>
    <message>
        <source>Peer&apos;s events</source>
        <translation>相手のイベント</translation>
    </message>
    <message>
        <source>loss level %1, delay level %2</source>
        <translation>損失レベル %1、遅延レベル %2</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>重複</translation>
    </message>
    <message>
        <source>Blocks left out</source>
        <translation>除外したブロック</translation>
    </message>
    <message>
        <source>%1, for a restart or another block length</source>
        <translation>%1（再起動またはブロック長の違い）</translation>
    </message>
    <message>
        <source>at fault</source>
        <translation>障害箇所</translation>
    </message>
    <message>
        <source>accepted from clients</source>
        <translation>クライアントから受け付け</translation>
    </message>
    <message>
        <source>proxy to %1</source>
        <translation>%1 へのプロキシ</translation>
    </message>
    <message>
        <source>sender “%1”, recipient “%2”</source>
        <translation>送信者「%1」、受信者「%2」</translation>
    </message>
    <message>
        <source>group %1, %2</source>
        <translation>グループ %1、%2</translation>
    </message>
    <message>
        <source>sends and listens</source>
        <translation>送受信</translation>
    </message>
    <message>
        <source>listens</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>Pre-shared key</source>
        <translation>事前共有鍵</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>証明書</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>Within %1 (%2)</source>
        <translation>%1 の間 (%2)</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>すぐに</translation>
    </message>
    <message>
        <source>Sending the image: %1% delivered.</source>
        <translation>イメージを送信中: %1% 配信済み。</translation>
    </message>
    <message>
        <source>Outside the allowed hours. Sending goes on %1.</source>
        <translation>許可された時間外です。送信の再開は %1 です。</translation>
    </message>
    <message>
        <source>The image is in place. Activation begins %1.</source>
        <translation>イメージは配信済みです。有効化の開始は %1 です。</translation>
    </message>
    <message>
        <source>The image is in place, and waits for you to activate it.</source>
        <translation>イメージは配信済みで、有効化を待っています。</translation>
    </message>
    <message>
        <source>%1 is soaking for another %2.</source>
        <translation>%1 はあと %2 経過観察します。</translation>
    </message>
    <message>
        <source>%1 is done. The next wave waits for your approval.</source>
        <translation>%1 が完了しました。次のウェーブは承認待ちです。</translation>
    </message>
    <message>
        <source>All are done. Devices that match later are taken in.</source>
        <translation>すべて完了しました。後から一致するデバイスは取り込まれます。</translation>
    </message>
    <message>
        <source>%1 is being activated.</source>
        <translation>%1 を有効化しています。</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 バイト</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>ハードウェア</translation>
    </message>
    <message>
        <source>Sub-hardware</source>
        <translation>サブハードウェア</translation>
    </message>
    <message>
        <source>Built</source>
        <translation>ビルド日</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>ブランチ</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>コミット</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>フラグ</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>カーネル</translation>
    </message>
    <message>
        <source>Sub-kernel</source>
        <translation>サブカーネル</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>署名</translation>
    </message>
    <message>
        <source>%1, not checked</source>
        <translation>%1、未検証</translation>
    </message>
    <message>
        <source>Header CRC</source>
        <translation>ヘッダー CRC</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>SHA-256</source>
        <translation>SHA-256</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>受信中</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>準備完了</translation>
    </message>
    <message>
        <source>Activating</source>
        <translation>有効化中</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>成功</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>スキップ</translation>
    </message>
    <message>
        <source>Canary</source>
        <translation>カナリア</translation>
    </message>
    <message>
        <source>Wave %1</source>
        <translation>ウェーブ %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Halted</source>
        <translation>自動停止</translation>
    </message>
    <message>
        <source>Aborting</source>
        <translation>中止中</translation>
    </message>
    <message>
        <source>Aborted</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Waiting for you</source>
        <translation>操作待ち</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>予定</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>%1 About %2 to go.</source>
        <translation>%1 残り約 %2。</translation>
    </message>
    <message>
        <source>Nothing is sent, and loads still to come are cancelled.</source>
        <translation>何も送信せず、予定のロードは取り消されます。</translation>
    </message>
    <message>
        <source>A canary failed, so no other device is activated.</source>
        <translation>カナリアが失敗したため、他のデバイスは有効化しません。</translation>
    </message>
    <message>
        <source>More than %1% failed, so no other device is activated.</source>
        <translation>失敗が %1% を超えたため、他のデバイスは有効化しません。</translation>
    </message>
    <message numerus="yes">
        <source>Cancelling, or following to its end, the load of %Ln device(s).</source>
        <translation>
            <numerusform>%Ln 台のロードを取り消し中、または完了まで追跡中です。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 succeeded, %2 failed, %3 skipped.</source>
        <translation>成功 %1、失敗 %2、スキップ %3。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln canary(s)</source>
        <translation>
            <numerusform>カナリア %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>Soak for %1</source>
        <translation>%1 経過観察</translation>
    </message>
    <message>
        <source>Wait for approval</source>
        <translation>承認を待つ</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Later matches</source>
        <translation>後からの一致</translation>
    </message>
    <message>
        <source>Taken in</source>
        <translation>取り込む</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>配信</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>時間帯</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>ウェーブ</translation>
    </message>
    <message>
        <source>Between waves</source>
        <translation>ウェーブ間</translation>
    </message>
    <message>
        <source>Halts</source>
        <translation>自動停止</translation>
    </message>
    <message>
        <source>If a canary fails, or more than %1%</source>
        <translation>カナリアの失敗、または失敗が %1% 超</translation>
    </message>
    <message>
        <source>If more than %1% fail</source>
        <translation>失敗が %1% 超</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>有効化</translation>
    </message>
    <message>
        <source>%1 to come back · %2 for one that is down</source>
        <translation>復帰に %1 · 停止中のデバイスに %2</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>The image that each runs now</source>
        <translation>各デバイスの現在のイメージ</translation>
    </message>
    <message>
        <source>Will be updated</source>
        <translation>更新対象</translation>
    </message>
    <message>
        <source>Waited for, then skipped</source>
        <translation>待機後にスキップ</translation>
    </message>
    <message>
        <source>Already current</source>
        <translation>既に最新</translation>
    </message>
    <message>
        <source>Left out: they report this image as running</source>
        <translation>除外: このイメージで動作中</translation>
    </message>
    <message>
        <source>Wrong hardware</source>
        <translation>ハードウェア不一致</translation>
    </message>
    <message>
        <source>Left out: %1, not %2</source>
        <translation>除外: %2 ではなく %1</translation>
    </message>
    <message>
        <source>In another rollout</source>
        <translation>別のロールアウト中</translation>
    </message>
    <message>
        <source>Left out: in rollout %1</source>
        <translation>除外: ロールアウト %1 の対象</translation>
    </message>
    <message>
        <source>Left out: they have never registered</source>
        <translation>除外: 一度も登録していません</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln PAN(s), %2 by multicast</source>
        <translation>
            <numerusform>%Ln 個の PAN に %1 台、うちマルチキャスト %2</numerusform>
        </translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>パケット</translation>
    </message>
    <message>
        <source>About %1, of which %2 carry the image&apos;s %3 blocks</source>
        <translation>約 %1（うち %2 がイメージの %3 ブロックを運びます）</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>About %1 at %2% loss, until %3</source>
        <translation>損失 %2% で約 %1、%3 まで</translation>
    </message>
    <message>
        <source>In about %1, %2</source>
        <translation>約 %1後、%2</translation>
    </message>
    <message>
        <source>After you activate it</source>
        <translation>有効化の後</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>16 進のバイト列</translation>
    </message>
    <message>
        <source>An IP address</source>
        <translation>IP アドレス</translation>
    </message>
    <message>
        <source>%1; several with commas</source>
        <translation>%1（複数はカンマ区切り）</translation>
    </message>
    <message>
        <source>This machine&apos;s clock has jumped from %1 to %2. If that is wrong, devices reject the service&apos;s signatures and scheduled rollouts keep the wrong time.</source>
        <translation>このマシンの時計が %1 から %2 に飛びました。誤りの場合、デバイスはサービスの署名を拒否し、予定のロールアウトは誤った時刻に動きます。</translation>
    </message>
    <message>
        <source>So much happened at once that %1 events were left out.</source>
        <translation>一度に多く発生したため、%1 件のイベントを省略しました。</translation>
    </message>
    <message>
        <source>%1 is down.</source>
        <translation>%1 が停止しています。</translation>
    </message>
    <message numerus="yes">
        <source>PAN %1 is silent, with %Ln device(s). Check its border router.</source>
        <translation>
            <numerusform>PAN %1（%Ln 台）から通信がありません。境界ルーターを確認してください。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Relay %1 is down, and cuts off %Ln device(s).</source>
        <translation>
            <numerusform>中継 %1 が停止し、%Ln 台が切り離されています。</numerusform>
        </translation>
    </message>
    <message>
        <source>There can be at most %1 alarm rules.</source>
        <translation>アラームルールは %1 個までです。</translation>
    </message>
    <message>
        <source>A rule needs a filter, such as rssi&lt;-90.</source>
        <translation>ルールには rssi&lt;-90 などのフィルターが必要です。</translation>
    </message>
    <message>
        <source>%1: %2 matches %3.</source>
        <translation>%1: %2 が %3 に一致します。</translation>
    </message>
    <message>
        <source>%1 has missed three reports.</source>
        <translation>%1 のレポートが 3 回届いていません。</translation>
    </message>
    <message>
        <source>%1 has rebooted.</source>
        <translation>%1 が再起動しました。</translation>
    </message>
    <message>
        <source>%1 at %2 was refused: it is not in the inventory.</source>
        <translation>%2 の %1 を拒否しました。台帳にありません。</translation>
    </message>
    <message>
        <source>%1 has registered for the first time.</source>
        <translation>%1 が初めて登録しました。</translation>
    </message>
    <message>
        <source>%1 has registered again: %2.</source>
        <translation>%1 が再登録しました: %2。</translation>
    </message>
    <message>
        <source>%1 has registered again.</source>
        <translation>%1 が再登録しました。</translation>
    </message>
    <message>
        <source>%1 is up again.</source>
        <translation>%1 が復帰しました。</translation>
    </message>
    <message>
        <source>%1 has a new parent, %2.</source>
        <translation>%1 の親が変わりました: %2。</translation>
    </message>
    <message>
        <source>which is not in the inventory</source>
        <translation>台帳にないデバイス</translation>
    </message>
    <message>
        <source>Assign a rule set</source>
        <translation>ルールセットの割り当て</translation>
    </message>
    <message numerus="yes">
        <source>Rule set of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台のルールセット</numerusform>
        </translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>割り当て</translation>
    </message>
    <message>
        <source>Every device without another set</source>
        <translation>他のセットを持たない全デバイス</translation>
    </message>
    <message>
        <source>The devices that match a filter now</source>
        <translation>現在フィルターに一致するデバイス</translation>
    </message>
    <message>
        <source>For</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>The group %1</source>
        <translation>グループ %1</translation>
    </message>
    <message>
        <source>The devices must hold the same rules, or what they compress cannot be read. Those that do not compress are not affected.</source>
        <translation>デバイスが同じルールを持っていないと、圧縮された内容を読めません。圧縮しないデバイスには影響しません。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>鍵</translation>
    </message>
    <message>
        <source>Text, or hex after 0x</source>
        <translation>テキスト、または 0x に続く 16 進</translation>
    </message>
    <message>
        <source>Authority</source>
        <translation>認証局</translation>
    </message>
    <message>
        <source>A PEM file: who signed the server&apos;s certificate</source>
        <translation>PEM ファイル: サーバー証明書の署名者</translation>
    </message>
    <message>
        <source>Own certificate</source>
        <translation>自分の証明書</translation>
    </message>
    <message>
        <source>If the server asks for one</source>
        <translation>サーバーが要求する場合</translation>
    </message>
    <message>
        <source>Its private key</source>
        <translation>その秘密鍵</translation>
    </message>
    <message>
        <source>Master secret</source>
        <translation>マスターシークレット</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>16 進</translation>
    </message>
    <message>
        <source>Master salt</source>
        <translation>マスターソルト</translation>
    </message>
    <message>
        <source>Hex; may be empty</source>
        <translation>16 進（空欄可）</translation>
    </message>
    <message>
        <source>ID context</source>
        <translation>ID コンテキスト</translation>
    </message>
    <message>
        <source>Hex; empty for none</source>
        <translation>16 進（なければ空欄）</translation>
    </message>
    <message>
        <source>Sender ID</source>
        <translation>送信者 ID</translation>
    </message>
    <message>
        <source>This side&apos;s, in hex</source>
        <translation>こちら側（16 進）</translation>
    </message>
    <message>
        <source>Recipient ID</source>
        <translation>受信者 ID</translation>
    </message>
    <message>
        <source>The other side&apos;s, in hex</source>
        <translation>相手側（16 進）</translation>
    </message>
    <message>
        <source>%1: it must be pairs of hex digits.</source>
        <translation>%1: 16 進数を 2 桁ずつ指定してください。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Proxy uses it for</source>
        <translation>プロキシでの用途</translation>
    </message>
    <message>
        <source>Networks, such as 2001:db8::/32</source>
        <translation>ネットワーク（例: 2001:db8::/32）</translation>
    </message>
    <message>
        <source>Clients may use it at this service</source>
        <translation>クライアントがこのサービスで使える</translation>
    </message>
    <message>
        <source>Credentials</source>
        <translation>認証情報</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>証明書</translation>
    </message>
    <message>
        <source>OSCORE context</source>
        <translation>OSCORE コンテキスト</translation>
    </message>
    <message>
        <source>New OSCORE group…</source>
        <translation>新しい OSCORE グループ…</translation>
    </message>
    <message>
        <source>OSCORE group from a file…</source>
        <translation>ファイルから OSCORE グループ…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>Rekey…</source>
        <translation>鍵を更新…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>削除…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Keys for probes, observations, the proxy and the service&apos;s own endpoint. A secret is never shown again.</source>
        <translation>プローブ、観測、プロキシ、サービス自身のエンドポイント用の鍵です。秘密情報は二度と表示されません。</translation>
    </message>
    <message>
        <source>Remove “%1”?</source>
        <translation>「%1」を削除しますか？</translation>
    </message>
    <message>
        <source>Its secret is gone with it.</source>
        <translation>秘密情報も失われます。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>New OSCORE group</source>
        <translation>新しい OSCORE グループ</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>What the devices can verify.</source>
        <translation>デバイスが検証できる方式。</translation>
    </message>
    <message>
        <source>Optional: where clients are told to get the keys</source>
        <translation>任意: クライアントに案内する鍵の入手先</translation>
    </message>
    <message>
        <source>Import an OSCORE group</source>
        <translation>OSCORE グループのインポート</translation>
    </message>
    <message>
        <source>Export for the group&apos;s members</source>
        <translation>メンバー用にエクスポート</translation>
    </message>
    <message>
        <source>Rekey “%1”?</source>
        <translation>「%1」の鍵を更新しますか？</translation>
    </message>
    <message>
        <source>Its group observations start again, and no member can read them until it has the new file.</source>
        <translation>グループ観測はやり直しになり、メンバーは新しいファイルを受け取るまで読めません。</translation>
    </message>
    <message>
        <source>Rekey</source>
        <translation>鍵を更新</translation>
    </message>
    <message>
        <source>Save this view</source>
        <translation>このビューを保存</translation>
    </message>
    <message>
        <source>Save this view…</source>
        <translation>このビューを保存…</translation>
    </message>
    <message>
        <source>Replication</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>No upstream</source>
        <translation>上流なし</translation>
    </message>
    <message>
        <source>No Meshdeck follows it</source>
        <translation>追従する Meshdeck なし</translation>
    </message>
    <message>
        <source>A replica, which follows the changes</source>
        <translation>変更に追従するレプリカ</translation>
    </message>
    <message>
        <source>This directory is off</source>
        <translation>このディレクトリは無効です</translation>
    </message>
    <message>
        <source>This directory, %1</source>
        <translation>このディレクトリ %1</translation>
    </message>
    <message>
        <source>Meshdeck alarm</source>
        <translation>Meshdeck アラーム</translation>
    </message>
    <message>
        <source>Threshold alarms</source>
        <translation>しきい値アラーム</translation>
    </message>
    <message>
        <source>Save the rule</source>
        <translation>ルールを保存</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Remove this rule</source>
        <translation>このルールを削除</translation>
    </message>
    <message>
        <source>A device raises an alarm when two reports in a row match a rule, and clears it when two do not.</source>
        <translation>レポートが 2 回続けてルールに一致するとアラームが発生し、2 回続けて外れると解消します。</translation>
    </message>
    <message>
        <source>Weak signal</source>
        <translation>弱い信号</translation>
    </message>
    <message>
        <source>When devices may restart with the new image. You can change it on the calendar.</source>
        <translation>新しいイメージで再起動してよい時期です。カレンダーで変更できます。</translation>
    </message>
    <message>
        <source>At once, as soon as they hold the image</source>
        <translation>イメージを受け取りしだい</translation>
    </message>
    <message>
        <source>Write the window like Mon-Fri 01:00-04:00.</source>
        <translation>時間帯は Mon-Fri 01:00-04:00 のように指定します。</translation>
    </message>
    <message>
        <source>Times are in %1. Activation is expected to begin %2.</source>
        <translation>時刻は %1 です。有効化の開始見込みは %2 です。</translation>
    </message>
    <message>
        <source>The image is expected to be in place %1.</source>
        <translation>イメージの配信完了見込みは %1 です。</translation>
    </message>
    <message>
        <source>From a time</source>
        <translation>指定時刻から</translation>
    </message>
    <message>
        <source>First have each device keep its present image as the backup</source>
        <translation>先に現在のイメージをバックアップとして保持させる</translation>
    </message>
    <message>
        <source>How the image travels. Devices keep running their present one meanwhile.</source>
        <translation>イメージの届け方です。その間デバイスは現在のイメージで動作し続けます。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>ブロックサイズ</translation>
    </message>
    <message>
        <source>In bytes, up to 832.</source>
        <translation>バイト単位、832 まで。</translation>
    </message>
    <message>
        <source>Packets a second</source>
        <translation>毎秒のパケット数</translation>
    </message>
    <message>
        <source>Allowed hours</source>
        <translation>許可する時間帯</translation>
    </message>
    <message>
        <source>Such as 22:00-06:00 or Sat,Sun 00:00-24:00.</source>
        <translation>例: 22:00-06:00、Sat,Sun 00:00-24:00。</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>タイムゾーン</translation>
    </message>
    <message>
        <source>Of these hours, and of the activation.</source>
        <translation>この時間帯と有効化に適用します。</translation>
    </message>
    <message>
        <source>Expected loss</source>
        <translation>想定損失率</translation>
    </message>
    <message>
        <source>Only for the prediction.</source>
        <translation>予測にだけ使います。</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>予測</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>常時</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>イメージ</translation>
    </message>
    <message>
        <source>Choose the image to roll out, or drop its file here.</source>
        <translation>配信するイメージを選ぶか、ファイルをここにドロップしてください。</translation>
    </message>
    <message>
        <source>Add image…</source>
        <translation>イメージを追加…</translation>
    </message>
    <message>
        <source>The library is empty. Add an image first.</source>
        <translation>ライブラリが空です。先にイメージを追加してください。</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>確認</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>まだ何も送信していません。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>Devices that do not need the image, or cannot take it, are left out.</source>
        <translation>イメージが不要なデバイスや適用できないデバイスは除外されます。</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln selected device(s)</source>
        <translation>
            <numerusform>選択した %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>A filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>There is no group yet.</source>
        <translation>グループはまだありません。</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>グループ %1</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>ラベル %1</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Every device; or such as label:north firmware&lt;6.9</source>
        <translation>全デバイス、または label:north firmware&lt;6.9 など</translation>
    </message>
    <message>
        <source>Also take in devices that match later</source>
        <translation>後から一致するデバイスも取り込む</translation>
    </message>
    <message>
        <source>Devices restart with the new image a wave at a time, the mesh&apos;s leaves first.</source>
        <translation>デバイスはウェーブごとに、メッシュの末端から新しいイメージで再起動します。</translation>
    </message>
    <message>
        <source>Canaries</source>
        <translation>カナリア</translation>
    </message>
    <message>
        <source>They go first. If one fails, the rollout halts.</source>
        <translation>最初に更新します。1 台でも失敗すると停止します。</translation>
    </message>
    <message>
        <source>Then, up to</source>
        <translation>その後の到達率</translation>
    </message>
    <message>
        <source>Percentages of the targets.</source>
        <translation>対象に対するパーセント。</translation>
    </message>
    <message>
        <source>Halt above</source>
        <translation>停止する失敗率</translation>
    </message>
    <message>
        <source>Soak time</source>
        <translation>経過観察時間</translation>
    </message>
    <message>
        <source>Wait if down</source>
        <translation>停止中の待機</translation>
    </message>
    <message>
        <source>Then it is skipped. The waves go on meanwhile.</source>
        <translation>過ぎるとスキップします。その間もウェーブは進みます。</translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation>しきい値</translation>
    </message>
    <message>
        <source>Devices in each wave: %1</source>
        <translation>各ウェーブの台数: %1</translation>
    </message>
    <message>
        <source>Wait for my approval between waves</source>
        <translation>ウェーブの間で承認を待つ</translation>
    </message>
    <message>
        <source>A path, such as /sensors/temp</source>
        <translation>パス（例: /sensors/temp）</translation>
    </message>
    <message>
        <source>Asking the device for its resources…</source>
        <translation>デバイスにリソースを問い合わせ中…</translation>
    </message>
    <message numerus="yes">
        <source>The device lists %Ln resource(s), those that can be observed first.</source>
        <translation>
            <numerusform>デバイスのリソースは %Ln 個です。観測できるものが先に並びます。</numerusform>
        </translation>
    </message>
    <message>
        <source>The device lists no resources: %1</source>
        <translation>デバイスはリソースを示していません: %1</translation>
    </message>
    <message>
        <source>%1: “%2” is not a whole number.</source>
        <translation>%1: 「%2」は整数ではありません。</translation>
    </message>
    <message>
        <source>Observe a resource</source>
        <translation>リソースの観測</translation>
    </message>
    <message>
        <source>Observe a resource of %1</source>
        <translation>%1 のリソースの観測</translation>
    </message>
    <message>
        <source>Observe</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>URI</source>
        <translation>URI</translation>
    </message>
    <message>
        <source>None; or a proxy&apos;s URI</source>
        <translation>なし、またはプロキシの URI</translation>
    </message>
    <message>
        <source>Group OSCORE</source>
        <translation>Group OSCORE</translation>
    </message>
    <message>
        <source>Then no other group is joined.</source>
        <translation>この場合、他のグループには参加しません。</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>インターフェース</translation>
    </message>
    <message>
        <source>For multicast; the one that leads to the server</source>
        <translation>マルチキャスト用（サーバーに通じるもの）</translation>
    </message>
    <message>
        <source>Group data</source>
        <translation>グループデータ</translation>
    </message>
    <message>
        <source>Optional: a file that was handed over, to listen without registering</source>
        <translation>任意: 登録せずに受信するための受領ファイル</translation>
    </message>
    <message>
        <source>Publish a value</source>
        <translation>値の公開</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 の変更</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>公開</translation>
    </message>
    <message>
        <source>Text; for CBOR, write JSON</source>
        <translation>テキスト（CBOR の場合は JSON で記述）</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Fresh for</source>
        <translation>有効時間</translation>
    </message>
    <message>
        <source>Seconds; it is sent again in time.</source>
        <translation>秒。期限前に再送されます。</translation>
    </message>
    <message>
        <source>Multicast group</source>
        <translation>マルチキャストグループ</translation>
    </message>
    <message>
        <source>As in the settings; or such as [ff05::fd]:5683</source>
        <translation>設定に従う、または [ff05::fd]:5683 など</translation>
    </message>
    <message>
        <source>As set</source>
        <translation>設定どおり</translation>
    </message>
    <message>
        <source>Observers; 0 for always.</source>
        <translation>観測者数（0 は常に）。</translation>
    </message>
    <message>
        <source>Observers then need OSCORE or DTLS.</source>
        <translation>この場合、観測者には OSCORE か DTLS が必要です。</translation>
    </message>
    <message>
        <source>No device can reach it yet: give the CoAP endpoint an address in the settings.</source>
        <translation>まだどのデバイスからも届きません。設定で CoAP エンドポイントのアドレスを指定してください。</translation>
    </message>
    <message>
        <source>Analyse captures</source>
        <translation>キャプチャの解析</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>解析</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>地点</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>ファイルを追加…</translation>
    </message>
    <message>
        <source>Nearer the client</source>
        <translation>クライアント側へ</translation>
    </message>
    <message>
        <source>One pcap or pcapng file, or several from points along a path, in their order from client to server. Their clocks need not agree.</source>
        <translation>pcap または pcapng ファイルを 1 つ、あるいは経路上の複数地点のものをクライアントからサーバーの順に指定します。時計が合っている必要はありません。</translation>
    </message>
    <message>
        <source>Alarm raised</source>
        <translation>アラーム発生</translation>
    </message>
    <message>
        <source>Alarm cleared</source>
        <translation>アラーム解消</translation>
    </message>
    <message>
        <source>The peer signals level %1</source>
        <translation>相手がレベル %1 を通知</translation>
    </message>
    <message>
        <source>%1: “%2” is not a number of 0 or more.</source>
        <translation>%1: 「%2」は 0 以上の数ではありません。</translation>
    </message>
    <message>
        <source>Measure a path</source>
        <translation>経路の測定</translation>
    </message>
    <message numerus="yes">
        <source>Measure the path to %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台への経路の測定</numerusform>
        </translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>/c/22, the device&apos;s uptime</source>
        <translation>/c/22（デバイスの稼働時間）</translation>
    </message>
    <message>
        <source>0: square and spin bits</source>
        <translation>0: スクエアとスピン</translation>
    </message>
    <message>
        <source>1: combined bit</source>
        <translation>1: 結合ビット</translation>
    </message>
    <message>
        <source>Measure end to end, with the option that is safe to forward</source>
        <translation>転送可能なオプションでエンドツーエンドに測定する</translation>
    </message>
    <message>
        <source>Option outside</source>
        <translation>オプションは外側</translation>
    </message>
    <message>
        <source>Option inside</source>
        <translation>オプションは内側</translation>
    </message>
    <message>
        <source>Option inside and outside</source>
        <translation>オプションは内側と外側</translation>
    </message>
    <message>
        <source>Loss in %; as in the settings</source>
        <translation>損失 (%)、設定に従う</translation>
    </message>
    <message>
        <source>Delay in ms; as in the settings</source>
        <translation>遅延 (ms)、設定に従う</translation>
    </message>
    <message>
        <source>Milliseconds, at least. A request waits for the one before it.</source>
        <translation>最小のミリ秒数。要求は前の要求を待ちます。</translation>
    </message>
    <message>
        <source>Alarm at</source>
        <translation>アラーム条件</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>損失</translation>
    </message>
    <message>
        <source>New token</source>
        <translation>新しいトークン</translation>
    </message>
    <message>
        <source>Copy the token</source>
        <translation>トークンをコピー</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Remote access is off</source>
        <translation>リモートアクセスは無効です</translation>
    </message>
    <message>
        <source>Viewer: looks, and changes nothing</source>
        <translation>閲覧者: 見るだけで変更不可</translation>
    </message>
    <message>
        <source>Operator: works with devices</source>
        <translation>オペレーター: デバイスを操作</translation>
    </message>
    <message>
        <source>Admin: also settings, keys and tokens</source>
        <translation>管理者: 設定、鍵、トークンも</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>トークン</translation>
    </message>
    <message>
        <source>A console or command on another machine signs in with one. Only its digest is stored.</source>
        <translation>別のマシンのコンソールやコマンドはトークンでサインインします。保存されるのはハッシュだけです。</translation>
    </message>
    <message>
        <source>New token…</source>
        <translation>新しいトークン…</translation>
    </message>
    <message>
        <source>Revoke…</source>
        <translation>失効…</translation>
    </message>
    <message>
        <source>Revoke “%1”?</source>
        <translation>「%1」を失効させますか？</translation>
    </message>
    <message>
        <source>Its connections end at once.</source>
        <translation>その接続は直ちに終了します。</translation>
    </message>
    <message>
        <source>Revoke</source>
        <translation>失効</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>サービス</translation>
    </message>
    <message>
        <source>Services that share a PostgreSQL database are one manager: one leads, and the others follow it and can take over. On SQLite there is only this one, and the list is empty.</source>
        <translation>PostgreSQL データベースを共有するサービスは 1 つのマネージャーとして動きます。1 つがリーダーとなり、他はフォロワーとして待機し、引き継げます。SQLite ではこのサービスだけで、一覧は空です。</translation>
    </message>
    <message>
        <source>Drain…</source>
        <translation>退避…</translation>
    </message>
    <message>
        <source>Drain “%1”?</source>
        <translation>「%1」からデバイスを退避しますか？</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will register at another service.</source>
        <translation>
            <numerusform>%Ln 台が別のサービスに登録します。</numerusform>
        </translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>退避</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>一覧から外す</translation>
    </message>
    <message>
        <source>Replace the signing key</source>
        <translation>署名鍵の交換</translation>
    </message>
    <message>
        <source>Make the next key</source>
        <translation>次の鍵を作成</translation>
    </message>
    <message>
        <source>The next public key.</source>
        <translation>次の公開鍵。</translation>
    </message>
    <message>
        <source>Check the devices</source>
        <translation>デバイスを確認</translation>
    </message>
    <message>
        <source>Show those without it</source>
        <translation>未保持のものを表示</translation>
    </message>
    <message>
        <source>Switch…</source>
        <translation>切り替え…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>破棄…</translation>
    </message>
    <message>
        <source>2. Check which devices hold it. They get the label next-key, and what it has signed.</source>
        <translation>2. どのデバイスが持っているか確認します。該当するものにはラベル next-key が付き、その鍵で署名して送ります。</translation>
    </message>
    <message>
        <source>3. Switch to it once all hold it, or discard it.</source>
        <translation>3. すべてに行き渡ったら切り替えます。破棄もできます。</translation>
    </message>
    <message>
        <source>Known to hold it: %1. Not known to: %2.</source>
        <translation>保持を確認済み: %1。未確認: %2。</translation>
    </message>
    <message>
        <source>Discard the next key?</source>
        <translation>次の鍵を破棄しますか？</translation>
    </message>
    <message>
        <source>Sign everything with the next key?</source>
        <translation>すべてを次の鍵で署名しますか？</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off.</source>
        <translation>
            <numerusform>%Ln 台が切り離されるおそれがあります。</numerusform>
        </translation>
    </message>
    <message>
        <source>No device is cut off.</source>
        <translation>切り離されるデバイスはありません。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>切り替え</translation>
    </message>
    <message>
        <source>These are the first %1 packets. A filter searches the whole file.</source>
        <translation>最初の %1 パケットです。フィルターはファイル全体を検索します。</translation>
    </message>
    <message>
        <source>Choose the file…</source>
        <translation>ファイルを選択…</translation>
    </message>
    <message>
        <source>C array</source>
        <translation>C 配列</translation>
    </message>
    <message>
        <source>Form of the key</source>
        <translation>鍵の形式</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>公開鍵</translation>
    </message>
    <message>
        <source>Copy the key</source>
        <translation>鍵をコピー</translation>
    </message>
    <message>
        <source>BUILT IN</source>
        <translation>組み込み</translation>
    </message>
    <message>
        <source>MATCHES</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>There is no profile “%1”.</source>
        <translation>プロファイル「%1」はありません。</translation>
    </message>
    <message>
        <source>What each kind of device does, and so what is safe to send it</source>
        <translation>デバイスの種類ごとの動作と、安全に送信できる内容</translation>
    </message>
    <message>
        <source>List the profiles, in the order in which they are tried</source>
        <translation>プロファイルを照合順に一覧表示する</translation>
    </message>
    <message>
        <source>Show a profile&apos;s values</source>
        <translation>プロファイルの値を表示する</translation>
    </message>
    <message>
        <source>Add or change a profile; a new one begins as the cautious one</source>
        <translation>プロファイルを追加または変更する (新規は慎重なプロファイルが初期値)</translation>
    </message>
    <message>
        <source>Remove a profile, or your changes to one that is built in</source>
        <translation>プロファイル、または組み込みプロファイルへの変更を削除する</translation>
    </message>
    <message>
        <source>Wait after each wave; with 0, not even the canaries soak</source>
        <translation>各ウェーブ後の待ち時間 (0 ではカナリアも経過観察しない)</translation>
    </message>
    <message>
        <source>Follow the draft, Cisco&apos;s agent or one of its ports</source>
        <translation>ドラフト、Cisco のエージェント、またはその移植版に従う</translation>
    </message>
    <message>
        <source>“%1” is not a path such as /csmp.</source>
        <translation>「%1」は /csmp のようなパスではありません。</translation>
    </message>
    <message>
        <source>The service&apos;s base path</source>
        <translation>サービスのベースパス</translation>
    </message>
    <message>
        <source>The devices&apos; base path</source>
        <translation>デバイスのベースパス</translation>
    </message>
    <message>
        <source>Devices that join no group hear multicast too</source>
        <translation>グループに参加しないデバイスもマルチキャストを受信する</translation>
    </message>
    <message>
        <source>Saved the profile %1: %2.</source>
        <translation>プロファイル %1 を保存しました: %2。</translation>
    </message>
    <message>
        <source>Removed the profile %1.</source>
        <translation>プロファイル %1 を削除しました。</translation>
    </message>
    <message>
        <source>A relay in front of it is silent, so it is waited for.</source>
        <translation>手前のリレーが応答しないため、待機しています。</translation>
    </message>
    <message>
        <source>It ran the new image, but kept restarting during the soak.</source>
        <translation>新しいイメージで起動しましたが、経過観察中に再起動を繰り返しました。</translation>
    </message>
    <message>
        <source>It was told to load, and a relay in front of it was silent for the whole wait.</source>
        <translation>ロードを指示しましたが、手前のリレーが待機期間中ずっと応答しませんでした。</translation>
    </message>
    <message>
        <source>Blocks have %1 bytes, since %2 is not safe with the profiles of the targets.</source>
        <translation>%2 は対象のプロファイルでは安全でないため、ブロックは %1 バイトになります。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with slots too small for the image</source>
        <translation>
            <numerusform>スロットがイメージより小さいデバイス %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>The cautious profile cannot be changed. Add a profile that names your devices.</source>
        <translation>慎重なプロファイルは変更できません。対象のデバイスを指定したプロファイルを追加してください。</translation>
    </message>
    <message>
        <source>A profile needs a hardware ID, a maker or a model by which its devices are known.</source>
        <translation>プロファイルには、デバイスを識別するハードウェア ID、メーカー、モデルのいずれかが必要です。</translation>
    </message>
    <message>
        <source>“%1” cannot be matched. Give up to 128 characters, with a * only at the end.</source>
        <translation>「%1」は照合できません。128 文字以内で、* は末尾にのみ指定してください。</translation>
    </message>
    <message>
        <source>The smallest and the largest block must be in that order, from %1 to %2 bytes.</source>
        <translation>最小ブロックと最大ブロックは、この順で %1 から %2 バイトの範囲にしてください。</translation>
    </message>
    <message>
        <source>A device that completes at the last block needs a size that does not divide the file. Leave %1 bytes between the smallest and the largest block.</source>
        <translation>最後のブロックで完了するデバイスには、ファイルを割り切らないサイズが必要です。最小と最大のブロックの差を %1 バイト以上にしてください。</translation>
    </message>
    <message>
        <source>An image has at least one block.</source>
        <translation>イメージには少なくとも 1 つのブロックがあります。</translation>
    </message>
    <message>
        <source>There can be at most %1 profiles.</source>
        <translation>プロファイルは最大 %1 個です。</translation>
    </message>
    <message>
        <source>The profile “%1” is built in, and cannot be removed.</source>
        <translation>プロファイル「%1」は組み込みのため、削除できません。</translation>
    </message>
    <message>
        <source>A base path is like /csmp, with up to 32 letters, digits and . _ ~ - /.</source>
        <translation>ベースパスは /csmp のように、英数字と . _ ~ - / で 32 文字以内です。</translation>
    </message>
    <message>
        <source>The draft reserves the base path /o.</source>
        <translation>ベースパス /o はドラフトで予約されています。</translation>
    </message>
    <message>
        <source>It must be a URL such as coap://[2001:db8::1]:61628, or off.</source>
        <translation>coap://[2001:db8::1]:61628 のような URL か off にしてください。</translation>
    </message>
    <message>
        <source>The database %1 holds a damaged profile. %2</source>
        <translation>データベース %1 に破損したプロファイルがあります。%2</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>プロファイル</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>拒絶</translation>
    </message>
    <message>
        <source>Rollout</source>
        <translation>ロールアウト</translation>
    </message>
    <message>
        <source>%1 to %2 bytes</source>
        <translation>%1～%2 バイト</translation>
    </message>
    <message>
        <source>the last one last</source>
        <translation>最終ブロックは最後</translation>
    </message>
    <message>
        <source>each is answered</source>
        <translation>毎回応答あり</translation>
    </message>
    <message>
        <source>Hardware ID</source>
        <translation>ハードウェア ID</translation>
    </message>
    <message>
        <source>Those of these three that are given must all match.</source>
        <translation>この 3 つのうち指定したものはすべて一致する必要があります。</translation>
    </message>
    <message>
        <source>A * at the end stands for any rest.</source>
        <translation>末尾の * は任意の続きに一致します。</translation>
    </message>
    <message>
        <source>Keeps load times</source>
        <translation>ロード時刻を守る</translation>
    </message>
    <message>
        <source>It restarts at the time given, and answers within a=.</source>
        <translation>指定時刻に再起動し、a= 以内に応答します。</translation>
    </message>
    <message>
        <source>Honours GroupMatch</source>
        <translation>GroupMatch を守る</translation>
    </message>
    <message>
        <source>It ignores what is multicast to other groups.</source>
        <translation>他のグループ宛てのマルチキャストを無視します。</translation>
    </message>
    <message>
        <source>Answers every block</source>
        <translation>全ブロックに応答する</translation>
    </message>
    <message>
        <source>It posts a notice for each block that it hears.</source>
        <translation>受信したブロックごとに通知を送ります。</translation>
    </message>
    <message>
        <source>Completes at the last block</source>
        <translation>最後のブロックで完了する</translation>
    </message>
    <message>
        <source>It then calls the image complete, whatever it lacks.</source>
        <translation>欠落があってもイメージを完了とみなします。</translation>
    </message>
    <message>
        <source>Follows redirects</source>
        <translation>リダイレクトに従う</translation>
    </message>
    <message>
        <source>In the answer to its registration.</source>
        <translation>登録への応答に含まれるものです。</translation>
    </message>
    <message>
        <source>Reports its real topology</source>
        <translation>実際のトポロジーを報告する</translation>
    </message>
    <message>
        <source>Its parent and PAN are not constants.</source>
        <translation>親と PAN が固定値ではありません。</translation>
    </message>
    <message>
        <source>Smallest block</source>
        <translation>最小ブロック</translation>
    </message>
    <message>
        <source>In bytes.</source>
        <translation>バイト単位。</translation>
    </message>
    <message>
        <source>Largest block</source>
        <translation>最大ブロック</translation>
    </message>
    <message>
        <source>Most blocks</source>
        <translation>最大ブロック数</translation>
    </message>
    <message>
        <source>Of one image.</source>
        <translation>1 つのイメージあたり。</translation>
    </message>
    <message>
        <source>Slot size</source>
        <translation>スロットサイズ</translation>
    </message>
    <message>
        <source>In bytes; 0 if it is not known.</source>
        <translation>バイト単位。不明なら 0。</translation>
    </message>
    <message>
        <source>Mesh interface</source>
        <translation>メッシュインターフェース</translation>
    </message>
    <message>
        <source>Its ifIndex; 0 for the one that it names itself.</source>
        <translation>その ifIndex。デバイスの申告に従うなら 0。</translation>
    </message>
    <message>
        <source>Vendor TLV layout</source>
        <translation>ベンダー TLV の形式</translation>
    </message>
    <message>
        <source>In what it is sent: agent or draft.</source>
        <translation>送信時の形式: agent または draft。</translation>
    </message>
    <message>
        <source>A profile has no “%1”. It has %2.</source>
        <translation>プロファイルに「%1」はありません。項目は %2 です。</translation>
    </message>
    <message>
        <source>“%1” is neither agent nor draft.</source>
        <translation>「%1」は agent でも draft でもありません。</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>「%1」は整数ではありません。</translation>
    </message>
    <message>
        <source>By unicast, seconds ahead</source>
        <translation>ユニキャストで数秒前</translation>
    </message>
    <message>
        <source>Up to an hour ahead, also by multicast</source>
        <translation>最大 1 時間前 (マルチキャストも可)</translation>
    </message>
    <message>
        <source>By unicast, up to an hour ahead</source>
        <translation>ユニキャストで最大 1 時間前</translation>
    </message>
    <message>
        <source>Every other device</source>
        <translation>その他すべてのデバイス</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>ロード指示</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Topology</source>
        <translation>トポロジー</translation>
    </message>
    <message>
        <source>Constants, not measurements</source>
        <translation>測定値ではなく固定値</translation>
    </message>
    <message>
        <source>%1 · Loads: %2</source>
        <translation>%1 · ロード指示: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has soaked, and waits to hear from %Ln device(s).</source>
        <translation>
            <numerusform>%1 の経過観察時間は終了し、%Ln 台からのレポートを待っています。</numerusform>
        </translation>
    </message>
    <message>
        <source>No device is armed.</source>
        <translation>ロード待ちのデバイスはありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) still armed may restart.</source>
        <translation>
            <numerusform>%Ln 台がまだロード待ちで、再起動する可能性があります。</numerusform>
        </translation>
    </message>
    <message>
        <source>No service is running to tell the armed devices. Start one now, or they will restart as planned.</source>
        <translation>ロード待ちのデバイスに伝えるサービスが動作していません。今すぐ起動しないと、予定どおり再起動します。</translation>
    </message>
    <message>
        <source>This is in force, but it is not stored yet. Keep the service running until it is. %1</source>
        <translation>有効ですが、まだ保存されていません。保存されるまでサービスを止めないでください。%1</translation>
    </message>
    <message>
        <source>Canaries soak for at least a report interval</source>
        <translation>カナリアは少なくとも 1 レポート間隔の間、経過観察</translation>
    </message>
    <message>
        <source>Too small</source>
        <translation>容量不足</translation>
    </message>
    <message>
        <source>Left out: the image does not fit the slots of their profile</source>
        <translation>除外: イメージがプロファイルのスロットに収まりません</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>応答</translation>
    </message>
    <message>
        <source>About %1 from devices</source>
        <translation>デバイスから約 %1</translation>
    </message>
    <message>
        <source>Soaks</source>
        <translation>経過観察</translation>
    </message>
    <message>
        <source>About %1 in all; each lasts until its devices have reported after it</source>
        <translation>合計約 %1。終了後に各デバイスがレポートするまで続きます</translation>
    </message>
    <message>
        <source>Rollout %1, %2, has halted. %3</source>
        <translation>ロールアウト %1 (%2) が停止しました。%3</translation>
    </message>
    <message>
        <source>Rollout %1, %2, waits for approval of its next wave.</source>
        <translation>ロールアウト %1 (%2) は次のウェーブの承認を待っています。</translation>
    </message>
    <message>
        <source>%1 rejected an answer because it was a CoAP error.</source>
        <translation>%1 は CoAP エラーのため応答を拒絶しました。</translation>
    </message>
    <message>
        <source>%1 rejected an answer because of its signature or its dates. Check the device&apos;s public key and its clock.</source>
        <translation>%1 は署名または有効期間を理由に応答を拒絶しました。デバイスの公開鍵と時計を確認してください。</translation>
    </message>
    <message>
        <source>%1 rejected these TLVs: %2.</source>
        <translation>%1 は次の TLV を拒絶しました: %2。</translation>
    </message>
    <message>
        <source>%1 rejected an answer with the code %2.</source>
        <translation>%1 はコード %2 で応答を拒絶しました。</translation>
    </message>
    <message>
        <source>Device profile</source>
        <translation>デバイスプロファイル</translation>
    </message>
    <message>
        <source>Device profiles</source>
        <translation>デバイスプロファイル</translation>
    </message>
    <message>
        <source>A profile says what a kind of device does, and so what is safe to send it. A device has the first one that matches it.</source>
        <translation>プロファイルはデバイスの種類ごとの動作と、安全に送信できる内容を表します。最初に一致したものが適用されます。</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (組み込み)</translation>
    </message>
    <message>
        <source>Remove the profile %1?</source>
        <translation>プロファイル %1 を削除しますか?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will have the next profile that matches.</source>
        <translation>
            <numerusform>%Ln 台には次に一致するプロファイルが適用されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>New profile…</source>
        <translation>新しいプロファイル…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Of failures, in the waves so far. No more are at risk at once.</source>
        <translation>これまでのウェーブでの失敗率。同時にそれ以上は危険にさらしません。</translation>
    </message>
    <message>
        <source>After each wave, and then until its devices have reported. With 0, not even the canaries soak.</source>
        <translation>各ウェーブの後、デバイスがレポートするまで。0 ではカナリアも経過観察しません。</translation>
    </message>
    <message>
        <source>Only the canaries</source>
        <translation>カナリアのみ</translation>
    </message>
    <message>
        <source>In any letter case.</source>
        <translation>大文字と小文字は区別しません。</translation>
    </message>
    <message>
        <source>Meshdeck %1 has started on the database %2.</source>
        <translation>Meshdeck %1 がデータベース %2 で起動しました。</translation>
    </message>
    <message>
        <source>Meshdeck is stopping.</source>
        <translation>Meshdeck を停止しています。</translation>
    </message>
    <message>
        <source>A sign-in from %1 was refused. %2 Refused so far: %3.</source>
        <translation>%1 からのサインインを拒否しました。%2 これまでの拒否: %3 件。</translation>
    </message>
    <message>
        <source>Rollout %1 is paused.</source>
        <translation>ロールアウト %1 は一時停止中です。</translation>
    </message>
    <message>
        <source>Rollout %1 has halted. %2</source>
        <translation>ロールアウト %1 は停止しました。%2</translation>
    </message>
    <message>
        <source>Rollout %1 is being aborted.</source>
        <translation>ロールアウト %1 を中止しています。</translation>
    </message>
    <message>
        <source>Rollout %1 is aborted.</source>
        <translation>ロールアウト %1 は中止されました。</translation>
    </message>
    <message>
        <source>Rollout %1 is running, at wave %2.</source>
        <translation>ロールアウト %1 はウェーブ %2 を実行中です。</translation>
    </message>
    <message>
        <source>Devices: %1. Succeeded: %2. Failed: %3.</source>
        <translation>デバイス: %1。成功: %2。失敗: %3。</translation>
    </message>
    <message>
        <source>This service is a follower now.</source>
        <translation>このサービスはフォロワーになりました。</translation>
    </message>
    <message>
        <source>Changes are stored again.</source>
        <translation>変更が再び保存されるようになりました。</translation>
    </message>
    <message>
        <source>OUT OF SYNC</source>
        <translation>未同期</translation>
    </message>
    <message>
        <source>List the groups, and how many of their devices are out of sync</source>
        <translation>グループと、未同期のデバイスの数を一覧表示する</translation>
    </message>
    <message>
        <source>List the devices pending approval</source>
        <translation>承認待ちのデバイスを一覧表示する</translation>
    </message>
    <message>
        <source>Admit devices that are pending approval</source>
        <translation>承認待ちのデバイスを承認する</translation>
    </message>
    <message>
        <source>Push their groups&apos; configuration to devices now</source>
        <translation>今すぐグループの設定をデバイスに送信する</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>証明書のフィンガープリント</translation>
    </message>
    <message>
        <source>Pending approval</source>
        <translation>承認待ち</translation>
    </message>
    <message>
        <source>A fingerprint is the SHA-256 of the service&apos;s certificate, in 64 hex digits.</source>
        <translation>フィンガープリントはサービス証明書の SHA-256（16 進 64 桁）です。</translation>
    </message>
    <message>
        <source>%1 is not pending approval. Add it to the inventory instead.</source>
        <translation>%1 は承認待ちではありません。台帳に追加してください。</translation>
    </message>
    <message>
        <source>In sync.</source>
        <translation>同期しています。</translation>
    </message>
    <message>
        <source>Follower</source>
        <translation>フォロワー</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Push configuration</source>
        <translation>設定を送信</translation>
    </message>
    <message>
        <source>Uplink, to here</source>
        <translation>上り（ここまで）</translation>
    </message>
    <message>
        <source>Uplink to proxy</source>
        <translation>上り（プロキシまで）</translation>
    </message>
    <message>
        <source>Uplink</source>
        <translation>上り</translation>
    </message>
    <message>
        <source>Downlink, to here</source>
        <translation>下り（ここまで）</translation>
    </message>
    <message>
        <source>Downlink from proxy</source>
        <translation>下り（プロキシから）</translation>
    </message>
    <message>
        <source>Downlink</source>
        <translation>下り</translation>
    </message>
    <message numerus="yes">
        <source>Waiting for %Ln unreachable device(s), for up to %1.</source>
        <translation>
            <numerusform>到達できない %Ln 台を最長 %1 待ちます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>タイムアウト</translation>
    </message>
    <message>
        <source>Reboot timeout</source>
        <translation>再起動タイムアウト</translation>
    </message>
    <message>
        <source>Multicast threshold</source>
        <translation>マルチキャストのしきい値</translation>
    </message>
    <message>
        <source>%1 dBm forward, %2 reverse</source>
        <translation>順方向 %1 dBm、逆方向 %2</translation>
    </message>
    <message>
        <source>A device that is not back by then has failed.</source>
        <translation>それまでに戻らないデバイスは失敗とみなします。</translation>
    </message>
    <message>
        <source>The service was busy until after the request&apos;s deadline, and has not carried it out.</source>
        <translation>サービスが要求の期限を過ぎるまで処理中だったため、要求は実行されていません。</translation>
    </message>
    <message>
        <source>%1 (by default %2)</source>
        <translation>%1 (既定値: %2)</translation>
    </message>
    <message>
        <source>Explain each setting, with its range and default</source>
        <translation>各設定を範囲と既定値とともに説明します</translation>
    </message>
    <message>
        <source>Other machines</source>
        <translation>他のマシン</translation>
    </message>
    <message>
        <source>Spread devices</source>
        <translation>デバイスの分散</translation>
    </message>
    <message>
        <source>Redirects devices, to give the services on one database equal shares.</source>
        <translation>同じデータベースの各サービスが均等に受け持つよう、デバイスをリダイレクトします。</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Alarm webhook</source>
        <translation>アラーム Webhook</translation>
    </message>
    <message>
        <source>Each alarm is posted to this URL as JSON; or off.</source>
        <translation>各アラームをこの URL に JSON で送ります。または off。</translation>
    </message>
    <message>
        <source>For consoles with a token, such as [::]:61629; or off.</source>
        <translation>トークンを持つコンソール用（例: [::]:61629）。または off。</translation>
    </message>
    <message>
        <source>Plain HTTP without a token, such as 127.0.0.1:9628; or off.</source>
        <translation>トークンなしの HTTP（例: 127.0.0.1:9628）。または off。</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>CSMP</source>
        <translation>CSMP</translation>
    </message>
    <message>
        <source>Where devices register and report. [::]:61628 is every IPv6 and IPv4 address.</source>
        <translation>デバイスが登録とレポートを行う宛先。[::]:61628 はすべての IPv6 / IPv4 アドレスです。</translation>
    </message>
    <message>
        <source>Standard CoAP</source>
        <translation>標準 CoAP</translation>
    </message>
    <message>
        <source>For the directory, published values and the proxy, such as [::]:5683; or off.</source>
        <translation>ディレクトリ、公開値、プロキシ用 (例: [::]:5683)。または off。</translation>
    </message>
    <message>
        <source>CoAP with DTLS</source>
        <translation>DTLS 付き CoAP</translation>
    </message>
    <message>
        <source>Such as [::]:5684, for accepted pre-shared keys; or off.</source>
        <translation>例: [::]:5684（受け付ける事前共有鍵用）。または off。</translation>
    </message>
    <message>
        <source>SCHC</source>
        <translation>SCHC</translation>
    </message>
    <message>
        <source>Such as [::]:23628, for devices that compress; or off.</source>
        <translation>例: [::]:23628（圧縮するデバイス用）。または off。</translation>
    </message>
    <message>
        <source>Resource directory</source>
        <translation>リソースディレクトリ</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>The base URIs of up to 16 directories to copy, with spaces between them; or off.</source>
        <translation>複製する最大 16 個のディレクトリのベース URI (空白区切り)。または off。</translation>
    </message>
    <message>
        <source>Cache only</source>
        <translation>キャッシュのみ</translation>
    </message>
    <message>
        <source>Directories whose lookups are forwarded and cached, without a copy; or off.</source>
        <translation>複製せず、検索を転送してキャッシュするディレクトリ。または off。</translation>
    </message>
    <message>
        <source>Registrations here, and from each upstream.</source>
        <translation>ここでの登録数と、各上流からの登録数。</translation>
    </message>
    <message>
        <source>Tell lifetimes</source>
        <translation>有効期間の通知</translation>
    </message>
    <message>
        <source>Whether endpoint lookups have lt and lt-age.</source>
        <translation>エンドポイント検索に lt と lt-age を含めるかどうか。</translation>
    </message>
    <message>
        <source>Only if asked</source>
        <translation>要求されたときのみ</translation>
    </message>
    <message>
        <source>Register at</source>
        <translation>登録先</translation>
    </message>
    <message>
        <source>here; or the URI that devices are sent to.</source>
        <translation>here、またはデバイスに案内する URI。</translation>
    </message>
    <message>
        <source>Devices and admission</source>
        <translation>デバイスと受け入れ</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Which devices may register. Refused ones wait on the overview.</source>
        <translation>登録を許可するデバイス。拒否されたデバイスは概要で待機します。</translation>
    </message>
    <message>
        <source>Only devices in the inventory</source>
        <translation>台帳にあるデバイスのみ</translation>
    </message>
    <message>
        <source>Any device (for a lab)</source>
        <translation>すべてのデバイス（検証用）</translation>
    </message>
    <message>
        <source>Device port</source>
        <translation>デバイスポート</translation>
    </message>
    <message>
        <source>Where devices take requests: a port, source for the one they send from, or auto.</source>
        <translation>デバイスが要求を受けるポート: ポート番号、送信元ポートなら source、または auto。</translation>
    </message>
    <message>
        <source>Base path</source>
        <translation>ベースパス</translation>
    </message>
    <message>
        <source>In front of the service&apos;s /r and /c, such as /csmp. A lone / is none.</source>
        <translation>サービスの /r と /c の前に付きます (例: /csmp)。/ のみは「なし」です。</translation>
    </message>
    <message>
        <source>Device base path</source>
        <translation>デバイスのベースパス</translation>
    </message>
    <message>
        <source>In front of the devices&apos; /c. A lone / is none.</source>
        <translation>デバイスの /c の前に付きます。/ のみは「なし」です。</translation>
    </message>
    <message>
        <source>Redirect to</source>
        <translation>リダイレクト先</translation>
    </message>
    <message>
        <source>Another manager&apos;s URL, for devices whose profile follows redirects; or off.</source>
        <translation>別のマネージャーの URL (リダイレクトに従うプロファイルのデバイス向け)、または off。</translation>
    </message>
    <message>
        <source>Where each PAN hears multicast, such as 101=ff03::fc%eth0. A * stands for every other PAN.</source>
        <translation>各 PAN がマルチキャストを受信する宛先 (例: 101=ff03::fc%eth0)。* はその他すべての PAN です。</translation>
    </message>
    <message>
        <source>Answer timeout</source>
        <translation>応答タイムアウト</translation>
    </message>
    <message>
        <source>For each of a request&apos;s three attempts. A device that has been slower gets more.</source>
        <translation>要求の 3 回の試行それぞれに適用されます。応答が遅かったデバイスには延長されます。</translation>
    </message>
    <message>
        <source>Clock tolerance</source>
        <translation>時計の許容差</translation>
    </message>
    <message>
        <source>How far off a device&apos;s clock may be. A signature holds, and could be replayed, for that long.</source>
        <translation>デバイスの時計の許容誤差。署名はこの間有効で、再送攻撃にも使われ得ます。</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>Report every</source>
        <translation>レポート間隔</translation>
    </message>
    <message>
        <source>A device is Down after three missed reports.</source>
        <translation>レポートが 3 回届かないと停止とみなします。</translation>
    </message>
    <message>
        <source>Report TLVs</source>
        <translation>レポートの TLV</translation>
    </message>
    <message>
        <source>Up to 15, by name or number.</source>
        <translation>名前または番号で 15 個まで。</translation>
    </message>
    <message>
        <source>A second, smaller report; or off.</source>
        <translation>2 つ目の小さなレポート。または off。</translation>
    </message>
    <message>
        <source>Heartbeat TLVs</source>
        <translation>ハートビートの TLV</translation>
    </message>
    <message>
        <source>Group observations</source>
        <translation>グループ観測</translation>
    </message>
    <message>
        <source>For published values, such as [ff05::fd%eth0]:5683; or off.</source>
        <translation>公開値用（例: [ff05::fd%eth0]:5683）。または off。</translation>
    </message>
    <message>
        <source>So many observers of one value; 0 for always.</source>
        <translation>1 つの値の観測者数（0 は常に）。</translation>
    </message>
    <message>
        <source>The least time between two notifications of a value.</source>
        <translation>同じ値の通知どうしの最小間隔。</translation>
    </message>
    <message>
        <source>Count sample size</source>
        <translation>計数の標本数</translation>
    </message>
    <message>
        <source>Confirmations asked for in a count, the draft&apos;s M. More are more exact.</source>
        <translation>計数で求める確認の数（ドラフトの M）。多いほど正確です。</translation>
    </message>
    <message>
        <source>Count timeout</source>
        <translation>カウントのタイムアウト</translation>
    </message>
    <message>
        <source>How long a count waits for confirmations: the devices&apos; leisure plus a round trip.</source>
        <translation>カウントが確認を待つ時間: デバイスの leisure と往復時間の和。</translation>
    </message>
    <message>
        <source>Count smoothing</source>
        <translation>計数の平滑化</translation>
    </message>
    <message>
        <source>A count moves the estimate by one part in so many: the draft&apos;s dampener.</source>
        <translation>1 回の計数で推定値がこの数分の 1 だけ動きます（ドラフトの dampener）。</translation>
    </message>
    <message>
        <source>Confirmation delay</source>
        <translation>確認の遅延</translation>
    </message>
    <message>
        <source>As a client, the longest wait before confirming: the draft&apos;s leisure.</source>
        <translation>クライアントとして確認を送るまでの最長待ち時間（ドラフトの leisure）。</translation>
    </message>
    <message>
        <source>How informative responses are written. Both forms are read.</source>
        <translation>情報応答の書き出し形式。読み取りは両方の形式に対応します。</translation>
    </message>
    <message>
        <source>Content format</source>
        <translation>コンテンツ形式</translation>
    </message>
    <message>
        <source>Of the informative response.</source>
        <translation>情報応答の形式。</translation>
    </message>
    <message>
        <source>Divider option</source>
        <translation>Divider オプション</translation>
    </message>
    <message>
        <source>The number of Feedback-Divider.</source>
        <translation>Feedback-Divider の番号。</translation>
    </message>
    <message>
        <source>Listen option</source>
        <translation>Listen オプション</translation>
    </message>
    <message>
        <source>The number of Listen-To-Multicast-Responses.</source>
        <translation>Listen-To-Multicast-Responses の番号。</translation>
    </message>
    <message>
        <source>Loss and delay</source>
        <translation>損失と遅延</translation>
    </message>
    <message>
        <source>Alarm at loss</source>
        <translation>損失アラーム</translation>
    </message>
    <message>
        <source>In percent; or off.</source>
        <translation>パーセント。または off。</translation>
    </message>
    <message>
        <source>Alarm at delay</source>
        <translation>遅延アラーム</translation>
    </message>
    <message>
        <source>The median round trip, in milliseconds; or off.</source>
        <translation>往復時間の中央値（ミリ秒）。または off。</translation>
    </message>
    <message>
        <source>Loss levels</source>
        <translation>損失レベル</translation>
    </message>
    <message>
        <source>Up to three for the event bits, in percent. The first is “degraded”.</source>
        <translation>イベントビット用に 3 つまで（パーセント）。最初が「劣化」です。</translation>
    </message>
    <message>
        <source>Delay levels</source>
        <translation>遅延レベル</translation>
    </message>
    <message>
        <source>Up to three for the event bits, in milliseconds.</source>
        <translation>イベントビット用に最大 3 つ (ミリ秒)。</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>ブロック長</translation>
    </message>
    <message>
        <source>Packets. Both ends of a flow must agree.</source>
        <translation>パケット数。フローの両端で一致が必要です。</translation>
    </message>
    <message>
        <source>Option number</source>
        <translation>オプション番号</translation>
    </message>
    <message>
        <source>The draft leaves it open.</source>
        <translation>ドラフトでは未定です。</translation>
    </message>
    <message>
        <source>Safe to forward</source>
        <translation>転送可能版</translation>
    </message>
    <message>
        <source>The number of the variant that passes any proxy.</source>
        <translation>どのプロキシも通過する版の番号。</translation>
    </message>
    <message>
        <source>Proxy to</source>
        <translation>プロキシの転送先</translation>
    </message>
    <message>
        <source>The only networks that it forwards to, such as 2001:db8::/32.</source>
        <translation>転送を許可するネットワーク（例: 2001:db8::/32）。</translation>
    </message>
    <message>
        <source>Next proxy</source>
        <translation>次のプロキシ</translation>
    </message>
    <message>
        <source>An address and port to send everything through; or off.</source>
        <translation>すべてを経由させるアドレスとポート。または off。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>“%1” is neither %2 nor %3.</source>
        <translation>「%1」は %2 でも %3 でもありません。</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>%1 is empty, so this backup holds no fleet.</source>
        <translation>%1 は空なので、このバックアップにフリートはありません。</translation>
    </message>
    <message>
        <source>The database of %1 is missing or empty, though it has had one. Nothing has been changed. Put it back, or use `database restore --replace`. To begin with no devices and the same key, delete has-database and meshdeck.db* in that folder.</source>
        <translation>%1 には以前データベースがありましたが、見つからないか空です。何も変更していません。元に戻すか、`database restore --replace` を使ってください。デバイスなしで同じ鍵から始めるには、そのフォルダーの has-database と meshdeck.db* を削除します。</translation>
    </message>
    <message>
        <source>A copy or a temporary file cannot be written: %1.</source>
        <translation>コピーまたは一時ファイルを書き込めません: %1。</translation>
    </message>
    <message>
        <source>Rollout %1, %2, was running and is now paused. Resume or abort it.</source>
        <translation>ロールアウト %1 (%2) は実行中でしたが、一時停止しました。再開するか中止してください。</translation>
    </message>
    <message>
        <source>These tokens are valid, also if they have been revoked since the backup: %1.</source>
        <translation>次のトークンは、バックアップ後に失効させたものでも有効です: %1。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Restored the backup of %1. Paused rollouts: %2. Valid tokens: %3.</source>
        <translation>%1 のバックアップを復元しました。一時停止したロールアウト: %2。有効なトークン: %3。</translation>
    </message>
    <message>
        <source>This token has %1 connections already.</source>
        <translation>このトークンには既に %1 件の接続があります。</translation>
    </message>
    <message>
        <source>The request cannot be passed to the leading service at the moment.</source>
        <translation>現在、リクエストをリーダーのサービスに渡せません。</translation>
    </message>
    <message>
        <source>Rollout %1 enrols devices by this group. Close its enrolment first.</source>
        <translation>ロールアウト %1 はこのグループでデバイスを取り込んでいます。先に取り込みを終了してください。</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln device(s): %1.</source>
        <translation>
            <numerusform>%Ln 台のデバイスをエクスポートしました: %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>The request has no selection. For every device, give one with an empty filter.</source>
        <translation>リクエストに選択がありません。すべてのデバイスを対象にするには、空のフィルターの選択を指定してください。</translation>
    </message>
    <message>
        <source>Watched all traffic.</source>
        <translation>すべてのトラフィックを閲覧しました。</translation>
    </message>
    <message>
        <source>Watched the traffic of %1.</source>
        <translation>%1 のトラフィックを閲覧しました。</translation>
    </message>
    <message>
        <source>%1 Further records of this kind are left out for up to ten minutes.</source>
        <translation>%1 この種類の以降の記録は最長 10 分間省略されます。</translation>
    </message>
    <message>
        <source>Signed in from %1.</source>
        <translation>%1 からサインインしました。</translation>
    </message>
    <message>
        <source>A sign-in from %1 was refused. %2</source>
        <translation>%1 からのサインインを拒否しました。%2</translation>
    </message>
    <message>
        <source>Refused: %1. %2</source>
        <translation>拒否: %1。%2</translation>
    </message>
    <message>
        <source>It had lost its lease on the database.</source>
        <translation>データベースのリースを失っていました。</translation>
    </message>
    <message>
        <source>%1 alarms of the kind “%2” are open. Further devices raise none until some have cleared.</source>
        <translation>種類「%2」のアラームが %1 件発生中です。一部が解除されるまで、他のデバイスのアラームは発生しません。</translation>
    </message>
    <message>
        <source>Two devices seem to have the EID of %1: reports come from %2 and %3 by turns.</source>
        <translation>2 台のデバイスが %1 の EID を持っているようです。レポートが %2 と %3 から交互に届いています。</translation>
    </message>
    <message>
        <source>%1 claims to report every %2 seconds. It is still judged by the interval that it had before.</source>
        <translation>%1 は %2 秒ごとにレポートすると申告しています。判定には引き続き以前の間隔を使います。</translation>
    </message>
    <message>
        <source>%1 has reported %2 as %3. That is impossible, and is left out.</source>
        <translation>%1 が %2 として %3 を報告しました。あり得ない値のため除外します。</translation>
    </message>
    <message>
        <source>The reported parents form a routing loop: %1.</source>
        <translation>報告された親がルーティングループを形成しています: %1。</translation>
    </message>
    <message>
        <source>The service %1 has taken the lead from %2, which last led at %3.</source>
        <translation>サービス %1 が %2 からリーダーを引き継ぎました。前のリーダーの最終確認は %3 です。</translation>
    </message>
    <message>
        <source>The service has had to load the fleet again, and has dropped what it had not acknowledged. %1</source>
        <translation>サービスはフリートを再読み込みし、未確認の変更を破棄しました。%1</translation>
    </message>
    <message>
        <source>The service has started after a crash or a power cut. It last ran at %1.</source>
        <translation>サービスはクラッシュまたは停電の後に起動しました。最後に動作していたのは %1 です。</translation>
    </message>
    <message>
        <source>The service has started. It had been stopped since %1.</source>
        <translation>サービスが起動しました。%1 から停止していました。</translation>
    </message>
    <message>
        <source>The database has lost changes that it had acknowledged, as after a failover. Running rollouts have been paused. Check the last changes, above all to tokens and credentials.</source>
        <translation>フェイルオーバーなどにより、データベースが確認済みの変更を失いました。実行中のロールアウトは一時停止しました。直近の変更、特にトークンと認証情報を確認してください。</translation>
    </message>
    <message>
        <source>The database has failed over to another server. No change is known to be lost.</source>
        <translation>データベースが別のサーバーにフェイルオーバーしました。変更の消失は確認されていません。</translation>
    </message>
    <message>
        <source>The service has stopped. Devices are not watched until it starts again.</source>
        <translation>サービスが停止しました。再び起動するまでデバイスは監視されません。</translation>
    </message>
    <message>
        <source>The service %1 has lost the lead. Devices are not watched until one takes it.</source>
        <translation>サービス %1 はリーダーではなくなりました。いずれかが引き継ぐまでデバイスは監視されません。</translation>
    </message>
    <message>
        <source>The service %1 has stopped. Devices are not watched until one takes the lead.</source>
        <translation>サービス %1 が停止しました。いずれかがリーダーになるまでデバイスは監視されません。</translation>
    </message>
    <message>
        <source>The service is overloaded, and keeps dropping datagrams. Outages are noticed later.</source>
        <translation>サービスが過負荷で、データグラムを破棄し続けています。障害の検出が遅れます。</translation>
    </message>
    <message>
        <source>The service could not keep up, and has dropped %1 datagrams.</source>
        <translation>サービスの処理が追いつかず、%1 件のデータグラムを破棄しました。</translation>
    </message>
    <message>
        <source>The service %1 is not running. Start it, or take it off the list with `services forget`.</source>
        <translation>サービス %1 は動作していません。起動するか、`services forget` で一覧から外してください。</translation>
    </message>
    <message>
        <source>Nothing can be stored. %1</source>
        <translation>何も保存できません。%1</translation>
    </message>
    <message>
        <source>No device can be heard. %1</source>
        <translation>どのデバイスからも受信できません。%1</translation>
    </message>
    <message>
        <source>Some history or events have not been stored. %1</source>
        <translation>履歴またはイベントの一部が保存されませんでした。%1</translation>
    </message>
    <message>
        <source>The alarm rule %1 cannot be applied. %2</source>
        <translation>アラームルール %1 を適用できません。%2</translation>
    </message>
    <message>
        <source>%1: %2 devices match %3.</source>
        <translation>%1: %2 台のデバイスが %3 に一致します。</translation>
    </message>
    <message>
        <source>Another service has taken the lead, or the database has failed over.</source>
        <translation>別のサービスがリーダーになったか、データベースがフェイルオーバーしました。</translation>
    </message>
    <message>
        <source>The database %1 has refused a change: %2.</source>
        <translation>データベース %1 が変更を拒否しました: %2。</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>サーバーが応答しません</translation>
    </message>
    <message>
        <source>%1 is behind a pooler in transaction mode, which Meshdeck cannot use. Set pool_mode = session, or connect to the server itself.</source>
        <translation>%1 はトランザクションモードのプーラーの背後にあり、Meshdeck では使えません。pool_mode = session を設定するか、サーバーに直接接続してください。</translation>
    </message>
    <message>
        <source>Anomaly</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Job %1 goes on: %2.</source>
        <translation>ジョブ %1 は継続中です: %2。</translation>
    </message>
    <message>
        <source>Requests a second into each PAN (as many as it takes well)</source>
        <translation>各 PAN への毎秒のリクエスト数（無理なく扱える範囲）</translation>
    </message>
    <message>
        <source>How long to wait for devices that are Down or asleep, such as 2d</source>
        <translation>停止中またはスリープ中のデバイスを待つ時間（例: 2d）</translation>
    </message>
    <message>
        <source>Commands to devices: those that wait, and those that are done</source>
        <translation>デバイスへのコマンド: 待機中と完了済み</translation>
    </message>
    <message>
        <source>Cancel what one has not yet sent</source>
        <translation>未送信の分を取り消す</translation>
    </message>
    <message>
        <source>Packets a second into each PAN (as many as it takes well)</source>
        <translation>各 PAN への毎秒のパケット数（無理なく扱える範囲）</translation>
    </message>
    <message>
        <source>The topology is unknown: all devices report the same parent, hops and signal.</source>
        <translation>トポロジーは不明です: すべてのデバイスが同じ親、ホップ数、信号を報告しています。</translation>
    </message>
    <message>
        <source>The PANs: their health, airtime and settings</source>
        <translation>PAN の状態、通信時間、設定</translation>
    </message>
    <message>
        <source>Set a PAN&apos;s name, radio, budget or multicast; an empty value unsets</source>
        <translation>PAN の name、radio、budget、multicast を設定する（空の値で解除）</translation>
    </message>
    <message>
        <source>Rank a PAN&apos;s relays by the devices behind them</source>
        <translation>PAN の中継機を配下のデバイス数で並べる</translation>
    </message>
    <message>
        <source>An ideal radio, or a shared one of 50 or 150 kbit/s</source>
        <translation>理想的な無線、または 50 か 150 kbit/s の共有無線</translation>
    </message>
    <message>
        <source>The share of the leaves that listen once a minute</source>
        <translation>1 分に 1 回だけ受信する末端ノードの割合</translation>
    </message>
    <message>
        <source>The share of the leaves that take another parent in an hour</source>
        <translation>1 時間に親を変える末端ノードの割合</translation>
    </message>
    <message>
        <source>The seconds that joining takes, for each hop</source>
        <translation>参加にかかるホップあたりの秒数</translation>
    </message>
    <message>
        <source>The request to %1 was cancelled before it was sent.</source>
        <translation>%1 へのリクエストは送信前に取り消されました。</translation>
    </message>
    <message>
        <source>“%1” is not a radio. Choose 50k, 150k, lab or auto.</source>
        <translation>「%1」は無線の種類ではありません。50k、150k、lab、auto から選んでください。</translation>
    </message>
    <message>
        <source>A budget is from 0.01 to 5,000 packets a second, or auto.</source>
        <translation>上限は毎秒 0.01〜5,000 パケット、または auto です。</translation>
    </message>
    <message>
        <source>A PAN has the settings name, radio, budget and multicast.</source>
        <translation>PAN の設定は name、radio、budget、multicast です。</translation>
    </message>
    <message>
        <source>Several networks have the PAN ID %1. Name one of %2.</source>
        <translation>PAN ID %1 のネットワークが複数あります。%2 のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>There is no PAN “%1”.</source>
        <translation>PAN「%1」はありません。</translation>
    </message>
    <message>
        <source>“%1” stands for another PAN already.</source>
        <translation>「%1」はすでに別の PAN を指しています。</translation>
    </message>
    <message>
        <source>Give one multicast address, such as ff03::1%tun0.</source>
        <translation>ff03::1%tun0 のようにマルチキャストアドレスを 1 つ指定してください。</translation>
    </message>
    <message>
        <source>A command waits for at most 30 days.</source>
        <translation>コマンドが待機できるのは最長 30 日です。</translation>
    </message>
    <message>
        <source>There is no job %1. Only the last %2 are kept.</source>
        <translation>ジョブ %1 はありません。保存されるのは直近の %2 件だけです。</translation>
    </message>
    <message>
        <source>It is sent when the device next reports.</source>
        <translation>デバイスの次のレポート時に送信します。</translation>
    </message>
    <message>
        <source>The command expired before the device could be reached.</source>
        <translation>デバイスに届く前にコマンドの期限が切れました。</translation>
    </message>
    <message>
        <source>The service stopped as it sent this. The device may have obeyed.</source>
        <translation>送信中にサービスが停止しました。デバイスは実行した可能性があります。</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>配下</translation>
    </message>
    <message>
        <source>%1 waiting for the service to run</source>
        <translation>%1 件がサービスの起動待ち</translation>
    </message>
    <message>
        <source>%1 waiting until %2</source>
        <translation>%1 件が %2 まで待機</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>ネットワーク</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深さ</translation>
    </message>
    <message>
        <source>Reports arriving</source>
        <translation>レポート到達率</translation>
    </message>
    <message>
        <source>Report load</source>
        <translation>レポート負荷</translation>
    </message>
    <message>
        <source>Rollouts</source>
        <translation>ロールアウト</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>構成</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>プローブ</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Found pace</source>
        <translation>判明した速度</translation>
    </message>
    <message>
        <source>Not yet known</source>
        <translation>まだ不明</translation>
    </message>
    <message>
        <source>PAN ID</source>
        <translation>PAN ID</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>無線</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>設定に従う</translation>
    </message>
    <message>
        <source>Reports alone would take %1 of a %2 radio. Let the devices report less often.</source>
        <translation>レポートだけで %2 の無線の %1 を占めます。レポートの間隔を長くしてください。</translation>
    </message>
    <message>
        <source>Behind it</source>
        <translation>配下</translation>
    </message>
    <message>
        <source>With no other parent</source>
        <translation>ほかに親がない</translation>
    </message>
    <message>
        <source>%1, at about %2 packets a second with answers</source>
        <translation>%1（応答を含め毎秒約 %2 パケット）</translation>
    </message>
    <message>
        <source>at the pace that each PAN takes well</source>
        <translation>各 PAN が無理なく扱える速度</translation>
    </message>
    <message>
        <source>%1 packets a second per PAN</source>
        <translation>PAN ごとに毎秒 %1 パケット</translation>
    </message>
    <message>
        <source>%1 · blocks of %2 bytes · %3</source>
        <translation>%1 · %2 バイトのブロック · %3</translation>
    </message>
    <message>
        <source>Slowest PAN</source>
        <translation>最も遅い PAN</translation>
    </message>
    <message>
        <source>Into each PAN, and never above its budget.</source>
        <translation>各 PAN あたり。上限は超えません。</translation>
    </message>
    <message>
        <source>As many as it takes well</source>
        <translation>無理なく扱える範囲</translation>
    </message>
    <message>
        <source>Disk use</source>
        <translation>ディスク使用量</translation>
    </message>
    <message>
        <source>Room to grow</source>
        <translation>残り容量</translation>
    </message>
    <message>
        <source>Growth a day</source>
        <translation>1 日の増加量</translation>
    </message>
    <message>
        <source>Full in</source>
        <translation>満杯まで</translation>
    </message>
    <message>
        <source>For the prediction, from 0 to 0.8 (as measured, or 0.1)</source>
        <translation>予測用。0〜0.8（実測値、なければ 0.1）</translation>
    </message>
    <message>
        <source>Values over time: of up to eight devices, a PAN, a group, a firmware version or a filter</source>
        <translation>値の推移：最大 8 台のデバイス、PAN、グループ、ファームウェアバージョン、またはフィルター</translation>
    </message>
    <message>
        <source>The time for one point; 1s gives every report</source>
        <translation>1 点あたりの時間。1s ですべてのレポート</translation>
    </message>
    <message>
        <source>All reports of this PAN</source>
        <translation>この PAN のすべてのレポート</translation>
    </message>
    <message>
        <source>All reports of this configuration group</source>
        <translation>この設定グループのすべてのレポート</translation>
    </message>
    <message>
        <source>All reports with this firmware version</source>
        <translation>このファームウェアバージョンのすべてのレポート</translation>
    </message>
    <message>
        <source>The start, such as 2027-03-01, 2027-03-01 02:00 or -7d</source>
        <translation>開始。例：2027-03-01、2027-03-01 02:00、-7d</translation>
    </message>
    <message>
        <source>The end, if it is not now</source>
        <translation>終了（現在でない場合）</translation>
    </message>
    <message>
        <source>Rows that are no worse than these, and are left out: %1.</source>
        <translation>これらより悪くないため省略した行：%1。</translation>
    </message>
    <message>
        <source>Reports on a period</source>
        <translation>期間の集計</translation>
    </message>
    <message numerus="yes">
        <source>PAN %1: %Ln node(s), of which %2 never registered.</source>
        <translation>
            <numerusform>PAN %1：ノード %Ln 台、うち未登録 %2 台。</numerusform>
        </translation>
    </message>
    <message>
        <source>Name the service with --connect, also if it runs on this machine.</source>
        <translation>このマシンで動作している場合も、--connect でサービスを指定してください。</translation>
    </message>
    <message>
        <source>The interval must be from 1 second to 5 minutes.</source>
        <translation>間隔は 1 秒から 5 分の範囲で指定してください。</translation>
    </message>
    <message>
        <source>Run beside wsbrd, and tell the service its routing graph</source>
        <translation>wsbrd と並べて実行し、そのルーティンググラフをサービスに伝える</translation>
    </message>
    <message>
        <source>system, session, or the address of a D-Bus</source>
        <translation>system、session、または D-Bus のアドレス</translation>
    </message>
    <message>
        <source>Between two reports, up to 5m</source>
        <translation>報告の間隔。最大 5m</translation>
    </message>
    <message>
        <source>Report once, and end</source>
        <translation>1 回報告して終了する</translation>
    </message>
    <message>
        <source>List the nodes that have joined a PAN and never registered</source>
        <translation>PAN に参加したが未登録のノードを一覧表示する</translation>
    </message>
    <message>
        <source>D-Bus cannot be reached: %1</source>
        <translation>D-Bus に接続できません：%1</translation>
    </message>
    <message>
        <source>wsbrd does not give %1: %2</source>
        <translation>wsbrd から %1 を取得できません：%2</translation>
    </message>
    <message>
        <source>wsbrd gives %1 as the type %2, and not as %3.</source>
        <translation>wsbrd の %1 の型が %3 ではなく %2 です。</translation>
    </message>
    <message>
        <source>wsbrd does not join %1: %2</source>
        <translation>wsbrd が %1 に参加できません：%2</translation>
    </message>
    <message>
        <source>Database limit</source>
        <translation>データベースの上限</translation>
    </message>
    <message>
        <source>An alarm comes before the database has so many GB. With 0, only a SQLite file&apos;s disk is watched.</source>
        <translation>データベースがこの GB 数に達する前にアラームを出します。0 の場合は SQLite ファイルのディスクのみ監視します。</translation>
    </message>
    <message>
        <source>The service does not know that kind of row.</source>
        <translation>サービスはその行の種類に対応していません。</translation>
    </message>
    <message>
        <source>That would be over %1 points. Choose a longer step.</source>
        <translation>%1 点を超えます。ステップを長くしてください。</translation>
    </message>
    <message>
        <source>Ask for devices, or for one PAN, group or firmware version.</source>
        <translation>デバイスか、PAN・グループ・ファームウェアバージョンのいずれか 1 つを指定してください。</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Keep every value</source>
        <translation>全値の保持期間</translation>
    </message>
    <message>
        <source>For so long, the charts can show each report.</source>
        <translation>この期間はグラフに各レポートを表示できます。</translation>
    </message>
    <message>
        <source>Keep hours</source>
        <translation>時間値の保持期間</translation>
    </message>
    <message>
        <source>For so long, they have each hour&apos;s minimum, mean and maximum.</source>
        <translation>この期間は 1 時間ごとの最小・平均・最大を保持します。</translation>
    </message>
    <message>
        <source>Keep days</source>
        <translation>日次値の保持期間</translation>
    </message>
    <message>
        <source>The same for each day. Availability reaches back as far.</source>
        <translation>1 日ごとの同じ値です。稼働率も同じ期間までさかのぼれます。</translation>
    </message>
    <message>
        <source>“%1” is not the IPv6 address of a node.</source>
        <translation>「%1」はノードの IPv6 アドレスではありません。</translation>
    </message>
    <message>
        <source>A node has at most %1 parents.</source>
        <translation>ノードの親は最大 %1 台です。</translation>
    </message>
    <message>
        <source>A routing graph has at most %1 nodes.</source>
        <translation>ルーティンググラフのノードは最大 %1 台です。</translation>
    </message>
    <message>
        <source>A PAN ID is at most 65,535, and a network&apos;s name has at most 32 bytes.</source>
        <translation>PAN ID は最大 65,535、ネットワーク名は最大 32 バイトです。</translation>
    </message>
    <message>
        <source>The routing graph lacks the border router, which is the node without parents.</source>
        <translation>ルーティンググラフに境界ルーター（親のないノード）がありません。</translation>
    </message>
    <message>
        <source>The service knows at most %1 PANs.</source>
        <translation>サービスが扱える PAN は最大 %1 個です。</translation>
    </message>
    <message>
        <source>the border router</source>
        <translation>境界ルーター</translation>
    </message>
    <message>
        <source>A time must be between the years 1970 and 2100.</source>
        <translation>時刻は 1970 年から 2100 年の範囲で指定してください。</translation>
    </message>
    <message>
        <source>The period must begin before it ends.</source>
        <translation>期間の開始は終了より前にしてください。</translation>
    </message>
    <message>
        <source>The database has room for only %1 MB more. Free some space, or keep less history.</source>
        <translation>データベースの残り容量は %1 MB です。空きを増やすか、履歴の保持期間を短くしてください。</translation>
    </message>
    <message>
        <source>At its present growth, the database has no more room at about %1. Free some space, or keep less history.</source>
        <translation>現在の増加ペースでは、%1 頃にデータベースの容量がなくなります。空きを増やすか、履歴の保持期間を短くしてください。</translation>
    </message>
    <message>
        <source>The database %1 holds damaged history. Restore it from a backup.</source>
        <translation>データベース %1 の履歴が破損しています。バックアップから復元してください。</translation>
    </message>
    <message>
        <source>Converting the history: %1 of %2 parts are done.</source>
        <translation>履歴を変換中：%2 個中 %1 個完了。</translation>
    </message>
    <message>
        <source>The database file cannot be prepared to shrink. %1</source>
        <translation>データベースファイルを縮小できるように準備できません。%1</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Border router</source>
        <translation>境界ルーター</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>最終報告</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>ノード</translation>
    </message>
    <message>
        <source>Sleepy</source>
        <translation>スリープ型</translation>
    </message>
    <message>
        <source>Never registered</source>
        <translation>未登録</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>送信時間率</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>The border router has stopped reporting. The tree is again the one that devices report.</source>
        <translation>境界ルーターからの報告が止まりました。ツリーは再びデバイスの報告に基づいています。</translation>
    </message>
    <message>
        <source>In the inventory</source>
        <translation>台帳に登録</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>No</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>Every node that has joined has also registered.</source>
        <translation>参加したノードはすべて登録済みです。</translation>
    </message>
    <message>
        <source>Only the border router knows these. Run “meshdeck-cli border-router” beside it.</source>
        <translation>これは境界ルーターだけが把握しています。そこで「meshdeck-cli border-router」を実行してください。</translation>
    </message>
    <message>
        <source>Automatic is multicast where that takes less airtime.</source>
        <translation>自動では、送信時間が少なくて済む場合にマルチキャストを使います。</translation>
    </message>
    <message>
        <source>As measured, or else 10%</source>
        <translation>実測値、なければ 10%</translation>
    </message>
    <message>
        <source>Also save it as a PDF</source>
        <translation>PDF でも保存します</translation>
    </message>
    <message>
        <source>Also save it as CSV</source>
        <translation>CSV でも保存します</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状況</translation>
    </message>
    <message>
        <source>Outages, each with its cause and its devices</source>
        <translation>障害とその原因・対象デバイス</translation>
    </message>
    <message>
        <source>List the open incidents, the largest first</source>
        <translation>未解決のインシデントを大きい順に表示します</translation>
    </message>
    <message>
        <source>Also those that have ended</source>
        <translation>終了したものも含めます</translation>
    </message>
    <message>
        <source>The incidents of this storm</source>
        <translation>このストームのインシデント</translation>
    </message>
    <message>
        <source>Show an incident, or save its crew sheet</source>
        <translation>インシデントを表示するか、作業票を保存します</translation>
    </message>
    <message>
        <source>Add a note to an incident</source>
        <translation>インシデントにメモを追加します</translation>
    </message>
    <message>
        <source>Give an incident an owner</source>
        <translation>インシデントに担当者を割り当てます</translation>
    </message>
    <message>
        <source>Show what has happened to a device, oldest first</source>
        <translation>デバイスに起きたことを古い順に表示します</translation>
    </message>
    <message>
        <source>The newest this many (500)</source>
        <translation>新しいものからこの件数 (500)</translation>
    </message>
    <message>
        <source>Add a note to a device&apos;s timeline</source>
        <translation>デバイスのタイムラインにメモを追加します</translation>
    </message>
    <message numerus="yes">
        <source>Silence %1 covers %Ln device(s).</source>
        <translation>
            <numerusform>通知停止 %1 の対象は %Ln 台です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Planned work, of which nobody is to be notified</source>
        <translation>通知が不要な計画作業</translation>
    </message>
    <message>
        <source>Silence some devices for a time</source>
        <translation>一定期間、デバイスの通知を停止します</translation>
    </message>
    <message>
        <source>The start, if it is not now</source>
        <translation>開始時刻 (今すぐでない場合)</translation>
    </message>
    <message>
        <source>The end, such as 2027-03-01 06:00 or +4h</source>
        <translation>終了時刻。例: 2027-03-01 06:00、+4h</translation>
    </message>
    <message>
        <source>Only in these hours of each week, such as Tue 02:00-04:00</source>
        <translation>毎週この時間帯のみ。例: Tue 02:00-04:00</translation>
    </message>
    <message>
        <source>The time zone, if it is not this machine&apos;s</source>
        <translation>タイムゾーン (このマシンと異なる場合)</translation>
    </message>
    <message>
        <source>List the silences</source>
        <translation>通知停止を一覧表示します</translation>
    </message>
    <message>
        <source>End a silence now</source>
        <translation>通知停止を今すぐ終了します</translation>
    </message>
    <message>
        <source>The oldest, in place of the newest</source>
        <translation>新しいものではなく古いものから</translation>
    </message>
    <message>
        <source>The share of the time in which devices were available</source>
        <translation>デバイスが稼働していた時間の割合</translation>
    </message>
    <message>
        <source>Availability reports that are sent by email</source>
        <translation>メールで送る稼働率レポート</translation>
    </message>
    <message>
        <source>List the scheduled reports</source>
        <translation>定期レポートを一覧表示します</translation>
    </message>
    <message>
        <source>Add or replace a scheduled report</source>
        <translation>定期レポートを追加または置換します</translation>
    </message>
    <message>
        <source>Email addresses, between commas</source>
        <translation>メールアドレス (カンマ区切り)</translation>
    </message>
    <message>
        <source>The time zone, if it is not the service&apos;s</source>
        <translation>タイムゾーン (サービスと異なる場合)</translation>
    </message>
    <message>
        <source>Also send the last whole period&apos;s report</source>
        <translation>直前の期間のレポートも送信します</translation>
    </message>
    <message>
        <source>Stop sending a report</source>
        <translation>レポートの送信をやめます</translation>
    </message>
    <message>
        <source>Webhooks and email addresses that are told of alarms</source>
        <translation>アラームを通知する Webhook とメールアドレス</translation>
    </message>
    <message>
        <source>List the targets, and what waits for each</source>
        <translation>通知先とその送信待ちを一覧表示します</translation>
    </message>
    <message>
        <source>Add or replace a target</source>
        <translation>通知先を追加または置換します</translation>
    </message>
    <message>
        <source>A URL, or email addresses between commas</source>
        <translation>URL、またはメールアドレス (カンマ区切り)</translation>
    </message>
    <message>
        <source>Send a test message</source>
        <translation>テストメッセージを送信します</translation>
    </message>
    <message>
        <source>Delete a target</source>
        <translation>通知先を削除します</translation>
    </message>
    <message>
        <source>After this time one branch loses its power for as long</source>
        <translation>この時間の後、1 つの枝が同じ時間だけ停電します</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>監視</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>フリート</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>A note has from 1 to %1 characters of text.</source>
        <translation>メモは 1～%1 文字で入力してください。</translation>
    </message>
    <message>
        <source>Added a note to incident %1.</source>
        <translation>インシデント %1 にメモを追加しました。</translation>
    </message>
    <message>
        <source>Took the owner off incident %1.</source>
        <translation>インシデント %1 の担当者を外しました。</translation>
    </message>
    <message>
        <source>Assigned incident %1 to %2.</source>
        <translation>インシデント %1 を %2 に割り当てました。</translation>
    </message>
    <message>
        <source>Added silence %1 for %2: %3</source>
        <translation>%2 に通知停止 %1 を追加しました: %3</translation>
    </message>
    <message>
        <source>Ended silence %1.</source>
        <translation>通知停止 %1 を終了しました。</translation>
    </message>
    <message>
        <source>Without power, in incident %1.</source>
        <translation>停電 (インシデント %1)。</translation>
    </message>
    <message>
        <source>Cut off by its border router, in incident %1.</source>
        <translation>境界ルーターにより孤立 (インシデント %1)。</translation>
    </message>
    <message>
        <source>Its first missed report, in incident %1.</source>
        <translation>最初のレポート欠落 (インシデント %1)。</translation>
    </message>
    <message>
        <source>Cut off by the power cut at %1, in incident %2.</source>
        <translation>%1 の停電により孤立 (インシデント %2)。</translation>
    </message>
    <message>
        <source>Cut off by %1, in incident %2.</source>
        <translation>%1 により孤立 (インシデント %2)。</translation>
    </message>
    <message>
        <source>Note on incident %1: %2</source>
        <translation>インシデント %1 のメモ: %2</translation>
    </message>
    <message>
        <source>It must be a URL such as smtp://user:password@mail.example.org:587, or off.</source>
        <translation>smtp://user:password@mail.example.org:587 のような URL、または off を指定してください。</translation>
    </message>
    <message>
        <source>Give one address.</source>
        <translation>アドレスは 1 つだけ指定してください。</translation>
    </message>
    <message>
        <source>Mail server</source>
        <translation>メールサーバー</translation>
    </message>
    <message>
        <source>For alarms and reports by email, such as smtp://mail.example.org:587; or off.</source>
        <translation>アラームとレポートのメール送信用。例: smtp://mail.example.org:587、または off。</translation>
    </message>
    <message>
        <source>Mail sender</source>
        <translation>メールの差出人</translation>
    </message>
    <message>
        <source>The address that emails come from.</source>
        <translation>メールの送信元アドレスです。</translation>
    </message>
    <message>
        <source>Notifications are not reaching %1: %2</source>
        <translation>通知が %1 に届いていません: %2</translation>
    </message>
    <message>
        <source>The report %1 cannot be made. %2</source>
        <translation>レポート %1 を作成できません。%2</translation>
    </message>
    <message>
        <source>The service does not know that period or that kind of row.</source>
        <translation>サービスはその期間または行の種類に対応していません。</translation>
    </message>
    <message>
        <source>There can be at most %1 scheduled reports.</source>
        <translation>定期レポートは最大 %1 件です。</translation>
    </message>
    <message>
        <source>Only a running service sends reports. Start one first.</source>
        <translation>レポートを送信できるのは実行中のサービスだけです。先に起動してください。</translation>
    </message>
    <message>
        <source>Scheduled the report %1 for %2.</source>
        <translation>%2 宛ての定期レポート %1 を設定しました。</translation>
    </message>
    <message>
        <source>Removed the scheduled report %1.</source>
        <translation>定期レポート %1 を削除しました。</translation>
    </message>
    <message>
        <source>There is no scheduled report “%1”.</source>
        <translation>定期レポート「%1」はありません。</translation>
    </message>
    <message>
        <source>No mail server is set. Set `smtp`.</source>
        <translation>メールサーバーが未設定です。`smtp` を設定してください。</translation>
    </message>
    <message>
        <source>That name stands for the setting `webhook` or for a scheduled report. Choose another.</source>
        <translation>その名前は設定 `webhook` または定期レポート用です。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>The service does not know that kind of target or that severity.</source>
        <translation>サービスはその通知先の種類または重大度に対応していません。</translation>
    </message>
    <message>
        <source>A webhook needs an http or https URL.</source>
        <translation>Webhook には http または https の URL が必要です。</translation>
    </message>
    <message>
        <source>There can be at most %1 targets.</source>
        <translation>通知先は最大 %1 件です。</translation>
    </message>
    <message>
        <source>There is no target “%1”.</source>
        <translation>通知先「%1」はありません。</translation>
    </message>
    <message>
        <source>This is a test by %1.</source>
        <translation>これは %1 によるテストです。</translation>
    </message>
    <message>
        <source>Saved the target %1.</source>
        <translation>通知先 %1 を保存しました。</translation>
    </message>
    <message>
        <source>Removed the target %1.</source>
        <translation>通知先 %1 を削除しました。</translation>
    </message>
    <message>
        <source>Tested the target %1.</source>
        <translation>通知先 %1 をテストしました。</translation>
    </message>
    <message>
        <source>The period before</source>
        <translation>前の期間</translation>
    </message>
    <message>
        <source>This period</source>
        <translation>この期間</translation>
    </message>
    <message>
        <source>The largest incidents</source>
        <translation>大きなインシデント</translation>
    </message>
    <message>
        <source>There was no incident in this period.</source>
        <translation>この期間にインシデントはありませんでした。</translation>
    </message>
    <message>
        <source>Still open</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>%1 of the %2 have ended. The longest time to restore was %3.</source>
        <translation>%2 件中 %1 件が終了しました。最長の復旧時間は %3 でした。</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>すべてのデバイス</translation>
    </message>
    <message>
        <source>Availability report</source>
        <translation>稼働率レポート</translation>
    </message>
    <message>
        <source>Availability over time</source>
        <translation>稼働率の推移</translation>
    </message>
    <message>
        <source>By %1, the worst first</source>
        <translation>%1 別 (悪い順)</translation>
    </message>
    <message>
        <source>The worst devices</source>
        <translation>稼働率の低いデバイス</translation>
    </message>
    <message>
        <source>How it is counted</source>
        <translation>集計方法</translation>
    </message>
    <message>
        <source>A device that goes Down is unavailable from its first missed report, or from the loss of its power, until it is heard again. Times are summed over the devices.</source>
        <translation>停止したデバイスは、最初のレポート欠落または停電の時点から、再び受信されるまでを非稼働とします。時間は全デバイスの合計です。</translation>
    </message>
    <message>
        <source>Other devices that are affected: %1</source>
        <translation>影響を受けるその他のデバイス: %1</translation>
    </message>
    <message>
        <source>The list has %1 of the %2 devices.</source>
        <translation>この一覧には %2 台中 %1 台が載っています。</translation>
    </message>
    <message>
        <source>Crew sheet for incident %1</source>
        <translation>インシデント %1 の作業票</translation>
    </message>
    <message>
        <source>Where to go</source>
        <translation>訪問先</translation>
    </message>
    <message>
        <source>This is a storm. Each of its incidents has a crew sheet of its own.</source>
        <translation>これはストームです。作業票はインシデントごとにあります。</translation>
    </message>
    <message>
        <source>To the border router of PAN %1, and its link to the backhaul.</source>
        <translation>PAN %1 の境界ルーターとそのバックホール回線です。</translation>
    </message>
    <message>
        <source>The incident</source>
        <translation>インシデント</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>%1 ページ</translation>
    </message>
    <message>
        <source>%1 has gone from firmware %2 to %3.</source>
        <translation>%1 のファームウェアが %2 から %3 に変わりました。</translation>
    </message>
    <message>
        <source>%1 has power again.</source>
        <translation>%1 が復電しました。</translation>
    </message>
    <message>
        <source>%1 has lost its power.</source>
        <translation>%1 が停電しました。</translation>
    </message>
    <message>
        <source>%1 %2 has passed that on.</source>
        <translation>%1 %2 が中継しました。</translation>
    </message>
    <message>
        <source>%1 reports the event %2 of enterprise %3.</source>
        <translation>%1 が企業番号 %3 のイベント %2 を報告しています。</translation>
    </message>
    <message>
        <source>A storm: %1 incidents have opened one after the other.</source>
        <translation>ストーム: %1 件のインシデントが立て続けに発生しました。</translation>
    </message>
    <message numerus="yes">
        <source>The power is out at %1 and %Ln more device(s).</source>
        <translation>
            <numerusform>%1 とほか %Ln 台が停電しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>The power is out at %1.</source>
        <translation>%1 が停電しています。</translation>
    </message>
    <message numerus="yes">
        <source>%1 That cuts off %Ln other device(s).</source>
        <translation>
            <numerusform>%1 そのため、ほかの %Ln 台が孤立しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>A silence needs a reason of up to %1 characters.</source>
        <translation>通知停止には %1 文字以内の理由が必要です。</translation>
    </message>
    <message>
        <source>A silence needs a filter, such as pan:101. For every device, write eid:*.</source>
        <translation>通知停止には pan:101 のようなフィルターが必要です。全デバイスの場合は eid:* と入力してください。</translation>
    </message>
    <message>
        <source>A silence needs an end, or a weekly window.</source>
        <translation>通知停止には終了時刻か毎週の時間帯が必要です。</translation>
    </message>
    <message>
        <source>There can be at most %1 silences that have not ended.</source>
        <translation>終了していない通知停止は最大 %1 件です。</translation>
    </message>
    <message>
        <source>There is no silence %1 that has not ended.</source>
        <translation>終了していない通知停止 %1 はありません。</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>解消</translation>
    </message>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 ほかに %Ln 件のアラーム。</numerusform>
        </translation>
    </message>
    <message>
        <source>Give from 1 to %1 email addresses, between commas.</source>
        <translation>1～%1 件のメールアドレスをカンマ区切りで指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not an email address such as operations@example.org.</source>
        <translation>「%1」は operations@example.org のようなメールアドレスではありません。</translation>
    </message>
    <message>
        <source>More than %1 are waiting, and some have been dropped.</source>
        <translation>送信待ちが %1 件を超えたため、一部を破棄しました。</translation>
    </message>
    <message>
        <source>“%1” is not an address or a network such as 2001:db8::/64. For a street address from the inventory, write prop.address:&quot;*%1*&quot;.</source>
        <translation>「%1」は 2001:db8::/64 のようなアドレスやネットワークではありません。台帳の住所を探すには prop.address:&quot;*%1*&quot; と入力してください。</translation>
    </message>
    <message>
        <source>There is no incident %1.</source>
        <translation>インシデント %1 はありません。</translation>
    </message>
    <message>
        <source>%1 It has failed %2 times.</source>
        <translation>%1 これまでに %2 回停止しました。</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>ストーム</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>中継</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>電源</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Silenced</source>
        <translation>通知停止中</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>軽微</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>重要</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>無応答</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>孤立</translation>
    </message>
    <message>
        <source>Without power</source>
        <translation>停電</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>時間帯</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作成者</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>有効</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>予定</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>重大度</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Next period ends</source>
        <translation>次の期間の終了</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>宛先</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>稼働率</translation>
    </message>
    <message>
        <source>Change, points</source>
        <translation>増減 (ポイント)</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>非稼働</translation>
    </message>
    <message>
        <source>Incidents</source>
        <translation>インシデント</translation>
    </message>
    <message>
        <source>Median time to restore</source>
        <translation>復旧時間の中央値</translation>
    </message>
    <message>
        <source>The service was watching for %1 of the %2. Of the devices&apos; time, %3 was not watched and %4 was silenced. Neither counts as available or as unavailable.</source>
        <translation>サービスは %2 のうち %1 監視していました。デバイスの時間のうち %3 は監視外、%4 は通知停止中でした。どちらも稼働・非稼働に数えません。</translation>
    </message>
    <message>
        <source>Warnings and worse</source>
        <translation>警告以上</translation>
    </message>
    <message>
        <source>Only critical alarms</source>
        <translation>重大なアラームのみ</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>すべてのデバイス、またはフィルター</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>This is a test.</source>
        <translation>これはテストです。</translation>
    </message>
    <message>
        <source>Notifications</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>Save the target</source>
        <translation>通知先を保存</translation>
    </message>
    <message>
        <source>Alarms are sent nowhere yet. The mail server is set on the Settings page.</source>
        <translation>アラームの送信先はまだありません。メールサーバーは設定ページで指定します。</translation>
    </message>
    <message>
        <source>Test this target</source>
        <translation>この通知先をテスト</translation>
    </message>
    <message>
        <source>Remove this target</source>
        <translation>この通知先を削除</translation>
    </message>
    <message>
        <source>This desktop</source>
        <translation>このデスクトップ</translation>
    </message>
    <message>
        <source>Night shift</source>
        <translation>夜勤</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>送信中…</translation>
    </message>
    <message>
        <source>The test message was taken.</source>
        <translation>テストメッセージは受理されました。</translation>
    </message>
    <message numerus="yes">
        <source>Events of %Ln device(s) are still recorded, and nobody is notified of them.</source>
        <translation>
            <numerusform>%Ln 台のイベントは引き続き記録されますが、通知はされません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Silence planned work</source>
        <translation>計画作業の通知を停止</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>通知を停止</translation>
    </message>
    <message>
        <source>Now, or such as 2027-03-01 02:00</source>
        <translation>今すぐ、または 2027-03-01 02:00 など</translation>
    </message>
    <message>
        <source>With a window it may have no end</source>
        <translation>時間帯があれば省略できます</translation>
    </message>
    <message>
        <source>Always, or such as Tue 02:00-04:00</source>
        <translation>常時、または Tue 02:00-04:00 など</translation>
    </message>
    <message>
        <source>Silences</source>
        <translation>通知停止</translation>
    </message>
    <message>
        <source>Add a silence…</source>
        <translation>通知停止を追加…</translation>
    </message>
    <message>
        <source>There is no silence. One keeps planned work from raising alarms.</source>
        <translation>通知停止はありません。設定すると計画作業でアラームが通知されなくなります。</translation>
    </message>
    <message>
        <source>End this silence</source>
        <translation>この通知停止を終了</translation>
    </message>
    <message>
        <source>Service status</source>
        <translation>サービスの状況</translation>
    </message>
    <message>
        <source>Reports by email</source>
        <translation>メールでのレポート</translation>
    </message>
    <message>
        <source>Schedule this report</source>
        <translation>このレポートを定期送信</translation>
    </message>
    <message>
        <source>No report is scheduled. The mail server is set on the Settings page.</source>
        <translation>定期レポートはありません。メールサーバーは設定ページで指定します。</translation>
    </message>
    <message>
        <source>Remove this report</source>
        <translation>このレポートを削除</translation>
    </message>
    <message>
        <source>Weekly availability</source>
        <translation>週次の稼働率</translation>
    </message>
    <message>
        <source>Named places, for filters such as area:harbour</source>
        <translation>名前付きの場所（area:harbour などのフィルター用）</translation>
    </message>
    <message>
        <source>List the areas, and count their devices</source>
        <translation>エリアを一覧し、デバイス数を数える</translation>
    </message>
    <message>
        <source>Add or replace areas from GeoJSON</source>
        <translation>GeoJSON からエリアを追加または置換する</translation>
    </message>
    <message>
        <source>The property that holds the names</source>
        <translation>名前が入っているプロパティ</translation>
    </message>
    <message>
        <source>Delete an area</source>
        <translation>エリアを削除する</translation>
    </message>
    <message>
        <source>the silence %1</source>
        <translation>通知停止 %1</translation>
    </message>
    <message>
        <source>the rollout %1</source>
        <translation>ロールアウト %1</translation>
    </message>
    <message>
        <source>the view %1</source>
        <translation>ビュー %1</translation>
    </message>
    <message>
        <source>the alarm rule %1</source>
        <translation>アラームルール %1</translation>
    </message>
    <message>
        <source>the target %1</source>
        <translation>通知先 %1</translation>
    </message>
    <message>
        <source>the scheduled report %1</source>
        <translation>定期レポート %1</translation>
    </message>
    <message>
        <source>There is no area “%1”.</source>
        <translation>エリア「%1」はありません。</translation>
    </message>
    <message>
        <source>Saved the area %1.</source>
        <translation>エリア %1 を保存しました。</translation>
    </message>
    <message>
        <source>Saved %1 areas.</source>
        <translation>%1 件のエリアを保存しました。</translation>
    </message>
    <message>
        <source>Removed the area %1.</source>
        <translation>エリア %1 を削除しました。</translation>
    </message>
    <message>
        <source>A position needs a latitude from -90 to 90 and a longitude from -180 to 180.</source>
        <translation>位置には -90〜90 の緯度と -180〜180 の経度が必要です。</translation>
    </message>
    <message>
        <source>Changed the position of %1.</source>
        <translation>%1 の位置を変更しました。</translation>
    </message>
    <message>
        <source>99.9% or more</source>
        <translation>99.9% 以上</translation>
    </message>
    <message>
        <source>99% or more</source>
        <translation>99% 以上</translation>
    </message>
    <message>
        <source>Below 99%</source>
        <translation>99% 未満</translation>
    </message>
    <message>
        <source>Availability by place</source>
        <translation>場所別の稼働率</translation>
    </message>
    <message>
        <source>Affected</source>
        <translation>影響あり</translation>
    </message>
    <message>
        <source>The device to visit</source>
        <translation>訪問するデバイス</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地図</translation>
    </message>
    <message>
        <source>North is up, and the middle is at %1.</source>
        <translation>上が北で、中心は %1 です。</translation>
    </message>
    <message>
        <source>Each ring of the area %1 needs three or more corners, with latitudes from -90 to 90 and longitudes from -180 to 180.</source>
        <translation>エリア %1 の各リングには、緯度 -90〜90、経度 -180〜180 の頂点が 3 つ以上必要です。</translation>
    </message>
    <message>
        <source>The area %1 has no polygon.</source>
        <translation>エリア %1 にポリゴンがありません。</translation>
    </message>
    <message>
        <source>There can be at most %1 areas.</source>
        <translation>エリアは最大 %1 件です。</translation>
    </message>
    <message>
        <source>All areas together can have at most %1 corners. Simplify their outlines.</source>
        <translation>全エリアの頂点は合計 %1 個までです。輪郭を簡略化してください。</translation>
    </message>
    <message>
        <source>A position is not a pair of numbers, or is nested too deeply for its type.</source>
        <translation>位置が数値の組でないか、型に対して入れ子が深すぎます。</translation>
    </message>
    <message>
        <source>Latitude and longitude are swapped in %1. GeoJSON gives the longitude first.</source>
        <translation>%1 の緯度と経度が逆です。GeoJSON では経度が先です。</translation>
    </message>
    <message>
        <source>%1 is not in degrees, so the file seems to be projected. Export it in WGS 84 (EPSG:4326).</source>
        <translation>%1 は度単位ではないため、投影座標のようです。WGS 84 (EPSG:4326) で書き出してください。</translation>
    </message>
    <message>
        <source>The coordinates are missing, or are not nested deeply enough for their type.</source>
        <translation>座標がないか、型に対して入れ子が浅すぎます。</translation>
    </message>
    <message>
        <source>This is not GeoJSON: it has no geometry of a known type.</source>
        <translation>GeoJSON ではありません。既知の型のジオメトリがありません。</translation>
    </message>
    <message>
        <source>The file&apos;s coordinates are in %1. Export it in WGS 84 (EPSG:4326).</source>
        <translation>ファイルの座標系は %1 です。WGS 84 (EPSG:4326) で書き出してください。</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>地物 %1</translation>
    </message>
    <message>
        <source>The file has no polygon, and an area needs one.</source>
        <translation>エリアに必要なポリゴンがファイルにありません。</translation>
    </message>
    <message>
        <source>Feature %1 has no name. Say which property holds the names. It has these: %2.</source>
        <translation>地物 %1 に名前がありません。名前が入っているプロパティを指定してください。候補: %2。</translation>
    </message>
    <message>
        <source>That is not a view of the map.</source>
        <translation>地図の表示範囲ではありません。</translation>
    </message>
    <message>
        <source>The view has more than %1 cells at this zoom.</source>
        <translation>このズームでは表示範囲のセルが %1 個を超えます。</translation>
    </message>
    <message>
        <source>Not watched</source>
        <translation>未監視</translation>
    </message>
    <message>
        <source>Wave %1 and later</source>
        <translation>ウェーブ %1 以降</translation>
    </message>
    <message>
        <source>Not updated yet</source>
        <translation>未更新</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>%1 未満</translation>
    </message>
    <message>
        <source>%1 to below %2</source>
        <translation>%1 以上 %2 未満</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>値なし</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Devices cannot be coloured by “%1”.</source>
        <translation>「%1」ではデバイスを色分けできません。</translation>
    </message>
    <message>
        <source>%1/%2 is not a position. The latitude comes first and is from -90 to 90, and the longitude is from -180 to 180.</source>
        <translation>%1/%2 は位置ではありません。先に緯度 (-90〜90)、次に経度 (-180〜180) を書きます。</translation>
    </message>
    <message>
        <source>Write a latitude, a longitude and a distance in m, km, ft or mi, as in near:48.137/11.575/500m.</source>
        <translation>near:48.137/11.575/500m のように、緯度、経度、距離 (m、km、ft、mi) を書いてください。</translation>
    </message>
    <message>
        <source>Write within:SOUTH/WEST/NORTH/EAST for a box, or the latitude and longitude of each corner of a polygon.</source>
        <translation>矩形は within:南/西/北/東、ポリゴンは各頂点の緯度と経度を書いてください。</translation>
    </message>
    <message>
        <source>Write %1:yes or %1:no.</source>
        <translation>%1:yes または %1:no と書いてください。</translation>
    </message>
    <message>
        <source>%1 cannot be shown. %2</source>
        <translation>%1 を表示できません。%2</translation>
    </message>
    <message>
        <source>It is not an MBTiles file, which is an SQLite database with a table of tiles.</source>
        <translation>MBTiles ファイル（タイルのテーブルを持つ SQLite データベース）ではありません。</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>読み込めません: %1。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>そのファイルはありません。</translation>
    </message>
    <message>
        <source>It has no tiles.</source>
        <translation>タイルがありません。</translation>
    </message>
    <message>
        <source>It has vector tiles. The map needs raster tiles, in PNG, JPEG or WebP.</source>
        <translation>ベクタータイルです。地図には PNG、JPEG、WebP のラスタータイルが必要です。</translation>
    </message>
    <message>
        <source>A tile is not a picture in PNG, JPEG or WebP.</source>
        <translation>タイルが PNG、JPEG、WebP の画像ではありません。</translation>
    </message>
    <message>
        <source>WebP tiles need the package qt6-image-formats-plugins.</source>
        <translation>WebP タイルにはパッケージ qt6-image-formats-plugins が必要です。</translation>
    </message>
    <message>
        <source>A tile is larger than %1 by %1 pixels.</source>
        <translation>タイルが %1×%1 ピクセルを超えています。</translation>
    </message>
    <message>
        <source>A tile is damaged.</source>
        <translation>タイルが破損しています。</translation>
    </message>
    <message>
        <source>It is slow to answer. The devices do not wait for it.</source>
        <translation>応答が遅れています。デバイスは待たずに表示されます。</translation>
    </message>
    <message>
        <source>It refuses, with the status %1.</source>
        <translation>ステータス %1 で拒否されました。</translation>
    </message>
    <message>
        <source>It has not sent a tile of at most %1 MB within %2.</source>
        <translation>%2 以内に %1 MB 以下のタイルが届きませんでした。</translation>
    </message>
    <message>
        <source>It cannot be reached: %1.</source>
        <translation>接続できません: %1。</translation>
    </message>
    <message>
        <source>It is asked again every %1.</source>
        <translation>%1 ごとに再試行します。</translation>
    </message>
    <message>
        <source>It has no tile of this place. Check the URL.</source>
        <translation>この場所のタイルがありません。URL を確認してください。</translation>
    </message>
    <message>
        <source>The tile server %1: %2</source>
        <translation>タイルサーバー %1: %2</translation>
    </message>
    <message>
        <source>A tile URL begins with https:// or http://.</source>
        <translation>タイル URL は https:// または http:// で始まります。</translation>
    </message>
    <message>
        <source>A tile URL has {z}, {x} and {y} in it, where a tile&apos;s zoom, column and row go.</source>
        <translation>タイル URL には、ズーム、列、行が入る {z}、{x}、{y} を含めます。</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>エリア</translation>
    </message>
    <message>
        <source>Devices: %1. Down: %2.</source>
        <translation>デバイス: %1。停止: %2。</translation>
    </message>
    <message>
        <source>Latitude and longitude seem to be swapped, in %1 or in the inventory. It lies around %2, and the devices around %3.</source>
        <translation>%1 またはインベントリで緯度と経度が逆のようです。ファイルは %2 付近、デバイスは %3 付近です。</translation>
    </message>
    <message>
        <source>South-west</source>
        <translation>南西</translation>
    </message>
    <message>
        <source>North-east</source>
        <translation>北東</translation>
    </message>
    <message>
        <source>Areas added: %1. Replaced: %2. Devices in them: %3.</source>
        <translation>追加したエリア: %1。置換: %2。含まれるデバイス: %3。</translation>
    </message>
    <message>
        <source>Features that have no polygon, and were passed over: %1.</source>
        <translation>ポリゴンがなく読み飛ばした地物: %1。</translation>
    </message>
    <message>
        <source>Latitude and longitude seem to be swapped, in this file or in the inventory. No device is in these areas, and swapped there would be %1. GeoJSON gives the longitude first.</source>
        <translation>このファイルまたはインベントリで緯度と経度が逆のようです。エリア内にデバイスはなく、入れ替えると %1 台になります。GeoJSON では経度が先です。</translation>
    </message>
    <message>
        <source>A base map from a file</source>
        <translation>ファイルの背景地図</translation>
    </message>
    <message>
        <source>MBTiles file</source>
        <translation>MBTiles ファイル</translation>
    </message>
    <message>
        <source>It needs raster tiles, and no network. QGIS makes one with “Generate XYZ tiles (MBTiles)”.</source>
        <translation>ラスタータイルが必要で、ネットワークは不要です。QGIS の「XYZ タイルを生成 (MBTiles)」で作成できます。</translation>
    </message>
    <message>
        <source>A base map from a tile server</source>
        <translation>タイルサーバーの背景地図</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>帰属表示</translation>
    </message>
    <message>
        <source>Whom its terms ask you to name</source>
        <translation>利用規約で求められる表記</translation>
    </message>
    <message>
        <source>The server learns which places you look at, and nothing of the devices.</source>
        <translation>サーバーには閲覧した場所だけが伝わり、デバイスの情報は伝わりません。</translation>
    </message>
    <message>
        <source>Add a layer</source>
        <translation>レイヤーを追加</translation>
    </message>
    <message>
        <source>GeoJSON file</source>
        <translation>GeoJSON ファイル</translation>
    </message>
    <message>
        <source>Such as feeders, districts or streets. Only this console shows it.</source>
        <translation>配電線、地区、道路など。このコンソールだけに表示されます。</translation>
    </message>
    <message>
        <source>No base map</source>
        <translation>背景地図なし</translation>
    </message>
    <message>
        <source>OpenStreetMap, from the internet</source>
        <translation>OpenStreetMap（インターネット）</translation>
    </message>
    <message>
        <source>An MBTiles file…</source>
        <translation>MBTiles ファイル…</translation>
    </message>
    <message>
        <source>A tile server…</source>
        <translation>タイルサーバー…</translation>
    </message>
    <message>
        <source>Mute its colours to suit the theme</source>
        <translation>テーマに合わせて色を抑える</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>エリア</translation>
    </message>
    <message>
        <source>Add a GeoJSON layer…</source>
        <translation>GeoJSON レイヤーを追加…</translation>
    </message>
    <message>
        <source>Remove a layer</source>
        <translation>レイヤーを削除</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln device(s) from the inventory?</source>
        <translation>
            <numerusform>%Ln 台を台帳から削除しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>A removed device loses its name, labels and history. Its reports are ignored until it registers and is admitted again.</source>
        <translation>削除すると名前、ラベル、履歴が失われます。再登録して承認されるまで、レポートは無視されます。</translation>
    </message>
    <message>
        <source>Import areas</source>
        <translation>エリアをインポート</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Names are in</source>
        <translation>名前の場所</translation>
    </message>
    <message>
        <source>A property of the features; empty for the usual ones</source>
        <translation>地物のプロパティ（空なら一般的なもの）</translation>
    </message>
    <message>
        <source>An area replaces the one that has its name.</source>
        <translation>同名のエリアは置き換えられます。</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>インポート…</translation>
    </message>
    <message>
        <source>There is no area. Draw a shape on the map and save it, or import GeoJSON.</source>
        <translation>エリアがありません。地図に図形を描いて保存するか、GeoJSON をインポートしてください。</translation>
    </message>
    <message>
        <source>Show its devices</source>
        <translation>デバイスを表示</translation>
    </message>
    <message>
        <source>Remove the area “%1”?</source>
        <translation>エリア「%1」を削除しますか？</translation>
    </message>
    <message>
        <source>Its devices stay as they are.</source>
        <translation>デバイスはそのまま残ります。</translation>
    </message>
    <message>
        <source>Save the shape as an area</source>
        <translation>図形をエリアとして保存</translation>
    </message>
    <message>
        <source>Any filter can then say area:NAME. An area replaces the one that has its name.</source>
        <translation>どのフィルターでも area:名前 と書けるようになります。同名のエリアは置き換えられます。</translation>
    </message>
    <message>
        <source>Pan, and pick devices</source>
        <translation>移動とデバイスの選択</translation>
    </message>
    <message>
        <source>Select with a box</source>
        <translation>矩形で選択</translation>
    </message>
    <message>
        <source>Select with a lasso</source>
        <translation>投げ縄で選択</translation>
    </message>
    <message>
        <source>Select within a radius</source>
        <translation>半径で選択</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Show all devices</source>
        <translation>すべてのデバイスを表示</translation>
    </message>
    <message>
        <source>Save a summary with the verdict on its health, in place of the list</source>
        <translation>一覧の代わりに、健全性の判定を含む概要を保存する</translation>
    </message>
    <message>
        <source>Do not halt when the updated devices do worse</source>
        <translation>更新済みデバイスの状態が悪くても停止しない</translation>
    </message>
    <message>
        <source>An updated device reboots %1 times a day, against %2 for the others.</source>
        <translation>更新済みデバイスは 1 日に %1 回再起動します（他は %2 回）。</translation>
    </message>
    <message>
        <source>An updated device misses %1 reports a day, against %2 for the others.</source>
        <translation>更新済みデバイスは 1 日に %1 件のレポートが欠けます（他は %2 件）。</translation>
    </message>
    <message>
        <source>An updated device changes its parent %1 times a day, against %2 for the others.</source>
        <translation>更新済みデバイスは 1 日に %1 回親を変更します（他は %2 回）。</translation>
    </message>
    <message>
        <source>Updated devices have a path ETX of %1, where the others suggest %2.</source>
        <translation>更新済みデバイスの経路 ETX は %1 です（他からの予測は %2）。</translation>
    </message>
    <message>
        <source>Updated devices send %1 bytes a second, where the others suggest %2.</source>
        <translation>更新済みデバイスは毎秒 %1 バイトを送信します（他からの予測は %2）。</translation>
    </message>
    <message>
        <source>%1 No other device is activated.</source>
        <translation>%1 これ以上デバイスは有効化されません。</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健全性</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>ウェーブ</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>ロールアウト %1</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>同等</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>改善</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>悪化</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>要注意</translation>
    </message>
    <message>
        <source>Reboots a day</source>
        <translation>再起動／日</translation>
    </message>
    <message>
        <source>Missed reports a day</source>
        <translation>欠落レポート／日</translation>
    </message>
    <message>
        <source>Parent changes a day</source>
        <translation>親の変更／日</translation>
    </message>
    <message>
        <source>Path ETX</source>
        <translation>経路 ETX</translation>
    </message>
    <message>
        <source>Bytes sent a second</source>
        <translation>送信バイト／秒</translation>
    </message>
    <message>
        <source>The image is worse. %1</source>
        <translation>イメージは悪化しています。%1</translation>
    </message>
    <message>
        <source>The image may be worse, but that can still be chance. %1</source>
        <translation>イメージは悪化しているかもしれませんが、まだ偶然の可能性があります。%1</translation>
    </message>
    <message>
        <source>The updated devices do better than the others in some measures, and worse in none.</source>
        <translation>更新済みデバイスは一部の指標で他より良く、悪い指標はありません。</translation>
    </message>
    <message>
        <source>The updated devices do about as well as the others.</source>
        <translation>更新済みデバイスの状態は他とほぼ同じです。</translation>
    </message>
    <message>
        <source>The image&apos;s health is unknown until updated devices report beside others that are not updated.</source>
        <translation>更新済みと未更新のデバイスがともにレポートするまで、イメージの健全性は不明です。</translation>
    </message>
    <message>
        <source>The image&apos;s health is unknown, since too little has been seen of it. A longer soak shows more.</source>
        <translation>観測が少ないため、イメージの健全性は不明です。ソーク時間を延ばすと分かりやすくなります。</translation>
    </message>
    <message>
        <source>For each device</source>
        <translation>デバイスあたり</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更新前</translation>
    </message>
    <message>
        <source>Not updated</source>
        <translation>未更新</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>更新済み</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>%1 soaks longer, since its health looks worse but that can still be chance.</source>
        <translation>%1 は悪化して見えますが偶然の可能性もあるため、ソークを延長しています。</translation>
    </message>
    <message>
        <source>Only shown</source>
        <translation>表示のみ</translation>
    </message>
    <message>
        <source>Halts if clearly worse</source>
        <translation>明らかに悪化したら停止</translation>
    </message>
    <message>
        <source>And only in a window</source>
        <translation>時間枠内のみ</translation>
    </message>
    <message>
        <source>Paint it below, or write Mon-Fri 01:00-04:00</source>
        <translation>下で塗るか、Mon-Fri 01:00-04:00 のように入力</translation>
    </message>
    <message>
        <source>Paint the hours…</source>
        <translation>時間帯を塗る…</translation>
    </message>
    <message>
        <source>Halt if the updated devices do clearly worse than the others</source>
        <translation>更新済みデバイスが他より明らかに悪ければ停止する</translation>
    </message>
    <message>
        <source>Choose the date…</source>
        <translation>日付を選択…</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>There is no dashboard “%1”.</source>
        <translation>ダッシュボード「%1」はありません。</translation>
    </message>
    <message>
        <source>List, export and import dashboards</source>
        <translation>ダッシュボードの一覧、エクスポート、インポート</translation>
    </message>
    <message>
        <source>Print one as JSON</source>
        <translation>JSON で出力します</translation>
    </message>
    <message>
        <source>Add or replace one from such a file</source>
        <translation>そのファイルから追加または置換します</translation>
    </message>
    <message>
        <source>In place of the name in the file</source>
        <translation>ファイル内の名前の代わりに使います</translation>
    </message>
    <message>
        <source>Delete one, or reset one that comes with Meshdeck</source>
        <translation>削除するか、付属のものを初期状態に戻します</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>No field “%1” has been added.</source>
        <translation>フィールド「%1」は追加されていません。</translation>
    </message>
    <message>
        <source>The field is added, but not to the reports. %1</source>
        <translation>フィールドは追加されましたが、レポートには追加されていません。%1</translation>
    </message>
    <message>
        <source>To add it, run: meshdeck-cli fields report %1</source>
        <translation>追加するには meshdeck-cli fields report %1 を実行します</translation>
    </message>
    <message>
        <source>%1 of %2 devices have a value.</source>
        <translation>%2 台中 %1 台に値があります。</translation>
    </message>
    <message>
        <source>Make a field of a TLV&apos;s number or of an observed reading</source>
        <translation>TLV の数値または観測値をフィールドにします</translation>
    </message>
    <message>
        <source>TLV.FIELD[.FIELD] or senml:NAME; a suggested field needs none</source>
        <translation>TLV.FIELD[.FIELD] または senml:NAME。推奨フィールドでは不要です</translation>
    </message>
    <message>
        <source>It only rises; chart its increase</source>
        <translation>増加のみの値として増分をグラフにします</translation>
    </message>
    <message>
        <source>Multiply each value by this</source>
        <translation>各値にこれを掛けます</translation>
    </message>
    <message>
        <source>Also add its TLV to the reports</source>
        <translation>その TLV をレポートにも追加します</translation>
    </message>
    <message>
        <source>Any value of a device as a column, a filter term and a chart</source>
        <translation>デバイスの任意の値を列、フィルター条件、グラフにします</translation>
    </message>
    <message>
        <source>List the added fields</source>
        <translation>追加したフィールドを一覧表示します</translation>
    </message>
    <message>
        <source>List useful ones that can be added by their name</source>
        <translation>名前だけで追加できるものを一覧表示します</translation>
    </message>
    <message>
        <source>Add a field&apos;s TLV to all reports</source>
        <translation>フィールドの TLV をすべてのレポートに追加します</translation>
    </message>
    <message>
        <source>Delete a field with its values</source>
        <translation>フィールドを値ごと削除します</translation>
    </message>
    <message>
        <source>A number&apos;s figures and top ten over devices</source>
        <translation>数値の統計と上位 10 台</translation>
    </message>
    <message>
        <source>Such as rssi or field.battery</source>
        <translation>例: rssi、field.battery</translation>
    </message>
    <message>
        <source>Load a device maker&apos;s .proto file</source>
        <translation>メーカーの .proto ファイルを読み込みます</translation>
    </message>
    <message>
        <source>Such as e32473.16=package.Message; can be repeated</source>
        <translation>例: e32473.16=package.Message。繰り返し指定できます</translation>
    </message>
    <message>
        <source>Where else to look for imports</source>
        <translation>インポートを探す追加の場所</translation>
    </message>
    <message>
        <source>List the .proto files that are loaded</source>
        <translation>読み込み済みの .proto ファイルを一覧表示します</translation>
    </message>
    <message>
        <source>Unload a .proto file</source>
        <translation>.proto ファイルを解除します</translation>
    </message>
    <message>
        <source>Judge each version&apos;s health against the others</source>
        <translation>各バージョンの健全性を他と比較します</translation>
    </message>
    <message>
        <source>Only those on this hardware</source>
        <translation>このハードウェアのものだけ</translation>
    </message>
    <message>
        <source>Added fields that the health gate watches too, such as errors,battery:low</source>
        <translation>ヘルスゲートが併せて監視する追加フィールド (例: errors,battery:low)</translation>
    </message>
    <message>
        <source>A template has no targets. Give them with --filter.</source>
        <translation>テンプレートには対象がありません。--filter で指定してください。</translation>
    </message>
    <message>
        <source>There is no saved plan “%1”.</source>
        <translation>保存された計画「%1」はありません。</translation>
    </message>
    <message>
        <source>Begin from this draft or template</source>
        <translation>この下書きまたはテンプレートから始めます</translation>
    </message>
    <message>
        <source>Only save it under this name</source>
        <translation>この名前で保存だけします</translation>
    </message>
    <message>
        <source>The same, without its image, targets and time</source>
        <translation>同上。イメージ、対象、時刻は除きます</translation>
    </message>
    <message>
        <source>Change the plan of one that has started</source>
        <translation>開始済みの計画を変更します</translation>
    </message>
    <message>
        <source>List the drafts and templates</source>
        <translation>下書きとテンプレートを一覧表示します</translation>
    </message>
    <message>
        <source>Delete a draft or a template</source>
        <translation>下書きまたはテンプレートを削除します</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>1 日あたり %1</translation>
    </message>
    <message>
        <source>An added field, or one of: %1</source>
        <translation>追加フィールド、または次のいずれか: %1</translation>
    </message>
    <message>
        <source>The means of the eight largest, side by side</source>
        <translation>大きい順に 8 つの平均を並べます</translation>
    </message>
    <message>
        <source>No value “%1” is published.</source>
        <translation>値「%1」は公開されていません。</translation>
    </message>
    <message>
        <source>Find out which devices hear a published value</source>
        <translation>公開値を受信しているデバイスを調べます</translation>
    </message>
    <message>
        <source>Begin to ask, at the pace of the PANs</source>
        <translation>PAN のペースで問い合わせを始めます</translation>
    </message>
    <message>
        <source>The devices that should hear it</source>
        <translation>受信するはずのデバイス</translation>
    </message>
    <message>
        <source>End after this time at the latest (1h)</source>
        <translation>遅くともこの時間で終了します (1h)</translation>
    </message>
    <message>
        <source>List the devices with their answers</source>
        <translation>デバイスと応答を一覧表示します</translation>
    </message>
    <message>
        <source>Wait for its end, and list the devices</source>
        <translation>終了を待ってデバイスを一覧表示します</translation>
    </message>
    <message>
        <source>End it, and keep the answers</source>
        <translation>終了し、応答は残します</translation>
    </message>
    <message>
        <source>The page to open: overview, incidents, map, dashboards, events, reports, devices, pans, mesh, groups, firmware, performance, observations, directory, traffic, compression or settings.</source>
        <translation>開くページ: overview、incidents、map、dashboards、events、reports、devices、pans、mesh、groups、firmware、performance、observations、directory、traffic、compression、settings。</translation>
    </message>
    <message>
        <source>Show this dashboard on the whole screen.</source>
        <translation>このダッシュボードを全画面で表示します。</translation>
    </message>
    <message>
        <source>A dashboard that comes with Meshdeck cannot be removed.</source>
        <translation>付属のダッシュボードは削除できません。</translation>
    </message>
    <message>
        <source>Saved the dashboard %1.</source>
        <translation>ダッシュボード %1 を保存しました。</translation>
    </message>
    <message>
        <source>Pinned a panel to the dashboard %1.</source>
        <translation>ダッシュボード %1 にパネルをピン留めしました。</translation>
    </message>
    <message>
        <source>Removed the dashboard %1.</source>
        <translation>ダッシュボード %1 を削除しました。</translation>
    </message>
    <message>
        <source>There is a field “%1” already.</source>
        <translation>フィールド「%1」はすでにあります。</translation>
    </message>
    <message>
        <source>Added the field %1 for %2.</source>
        <translation>%2 のフィールド %1 を追加しました。</translation>
    </message>
    <message>
        <source>Removed the field %1.</source>
        <translation>フィールド %1 を削除しました。</translation>
    </message>
    <message>
        <source>Say which TLV has which message, such as e32473.16=%1. The messages are: %2.</source>
        <translation>TLV とメッセージの対応を e32473.16=%1 のように指定してください。メッセージ: %2。</translation>
    </message>
    <message>
        <source>No file “%1” has been loaded.</source>
        <translation>ファイル「%1」は読み込まれていません。</translation>
    </message>
    <message>
        <source>%1 already describes TLV %2. Unload that file first.</source>
        <translation>%1 がすでに TLV %2 を記述しています。先にそのファイルを解除してください。</translation>
    </message>
    <message>
        <source>Loaded the TLV types of %1.</source>
        <translation>%1 の TLV 型を読み込みました。</translation>
    </message>
    <message>
        <source>Unloaded the TLV types of %1.</source>
        <translation>%1 の TLV 型を解除しました。</translation>
    </message>
    <message>
        <source>A draft holds at most %1 selected devices. Use a filter or a label.</source>
        <translation>下書きに保持できる選択デバイスは %1 台までです。フィルターかラベルを使ってください。</translation>
    </message>
    <message>
        <source>Saved the plan %1.</source>
        <translation>計画 %1 を保存しました。</translation>
    </message>
    <message>
        <source>Removed the plan %1.</source>
        <translation>計画 %1 を削除しました。</translation>
    </message>
    <message>
        <source>There can be at most %1 of these. Remove one first.</source>
        <translation>最大 %1 個までです。先に 1 つ削除してください。</translation>
    </message>
    <message>
        <source>Observation %1 is no value that this service publishes.</source>
        <translation>観測 %1 はこのサービスが公開する値ではありません。</translation>
    </message>
    <message>
        <source>Observation %1 has had no roll call since the service started.</source>
        <translation>サービスの起動後、観測 %1 の点呼は行われていません。</translation>
    </message>
    <message>
        <source>A roll call lasts at most a week.</source>
        <translation>点呼は最長 1 週間です。</translation>
    </message>
    <message>
        <source>No device matches the filter.</source>
        <translation>フィルターに一致するデバイスはありません。</translation>
    </message>
    <message>
        <source>Started a roll call for observation %1.</source>
        <translation>観測 %1 の点呼を開始しました。</translation>
    </message>
    <message>
        <source>A roll call needs a running service.</source>
        <translation>点呼には稼働中のサービスが必要です。</translation>
    </message>
    <message>
        <source>Stopped the roll call for observation %1.</source>
        <translation>観測 %1 の点呼を停止しました。</translation>
    </message>
    <message>
        <source>“%1” cannot be removed while %2 needs it.</source>
        <translation>%2 が使用しているため「%1」は削除できません。</translation>
    </message>
    <message>
        <source>Updated devices have %1 for the field %2, where the others suggest %3.</source>
        <translation>更新済みデバイスのフィールド %2 は %1 ですが、他のデバイスからの予想は %3 です。</translation>
    </message>
    <message>
        <source>The observers of %1 have fallen from about %2 to about %3.</source>
        <translation>%1 の観測者が約 %2 から約 %3 に減りました。</translation>
    </message>
    <message>
        <source>The value of “%1” does not fit. Expected: %2.</source>
        <translation>「%1」の値が不正です。必要な値: %2。</translation>
    </message>
    <message>
        <source>There is no key “%1”. The keys are: %2.</source>
        <translation>キー「%1」はありません。キー: %2。</translation>
    </message>
    <message>
        <source>The service does not know that kind of panel.</source>
        <translation>サービスはその種類のパネルに対応していません。</translation>
    </message>
    <message>
        <source>A panel&apos;s title has at most 128 characters, and all of it 5,000 bytes.</source>
        <translation>パネルのタイトルは 128 文字、全体は 5,000 バイトまでです。</translation>
    </message>
    <message>
        <source>A panel shows at most %1 devices or flows.</source>
        <translation>パネルに表示できるデバイスやフローは %1 件までです。</translation>
    </message>
    <message>
        <source>That panel needs a field.</source>
        <translation>そのパネルにはフィールドが必要です。</translation>
    </message>
    <message>
        <source>That panel needs a flow or an observation.</source>
        <translation>そのパネルにはフローまたは観測が必要です。</translation>
    </message>
    <message>
        <source>A dashboard has at most %1 panels.</source>
        <translation>ダッシュボードのパネルは %1 個までです。</translation>
    </message>
    <message>
        <source>A dashboard shows from a minute to 400 days.</source>
        <translation>ダッシュボードの期間は 1 分から 400 日です。</translation>
    </message>
    <message>
        <source>This is no dashboard: it has no “panels”.</source>
        <translation>「panels」がないため、ダッシュボードではありません。</translation>
    </message>
    <message>
        <source>Write the name of a reading after senml:, in up to 64 characters.</source>
        <translation>senml: の後に測定値の名前を 64 文字以内で書いてください。</translation>
    </message>
    <message>
        <source>A field&apos;s name has up to 32 letters, digits and underscores, and begins with a letter.</source>
        <translation>フィールド名は英字で始まる 32 文字以内の英数字とアンダースコアです。</translation>
    </message>
    <message>
        <source>Give the field a source, such as Uptime.sysUpTime or senml:temperature.</source>
        <translation>Uptime.sysUpTime や senml:temperature のようにソースを指定してください。</translation>
    </message>
    <message>
        <source>The scale is out of range. That of a counter must be above 0.</source>
        <translation>倍率が範囲外です。カウンターの倍率は 0 より大きくしてください。</translation>
    </message>
    <message>
        <source>A unit has at most 16 characters.</source>
        <translation>単位は 16 文字までです。</translation>
    </message>
    <message>
        <source>A .proto file can describe at most %1 TLVs.</source>
        <translation>.proto ファイルで記述できる TLV は %1 個までです。</translation>
    </message>
    <message>
        <source>“%1” is no TLV. A vendor&apos;s is written like e32473.16, with its enterprise number and its subtype.</source>
        <translation>「%1」は TLV ではありません。ベンダー TLV は企業番号とサブタイプで e32473.16 のように書きます。</translation>
    </message>
    <message>
        <source>After a field of the health gate, write :low or :high for the way in which it is worse.</source>
        <translation>ヘルスゲートのフィールドの後に、悪化の方向を :low か :high で書いてください。</translation>
    </message>
    <message>
        <source>The health gate watches at most %1 fields.</source>
        <translation>ヘルスゲートが監視できるフィールドは %1 個までです。</translation>
    </message>
    <message>
        <source>A rollout that has started keeps its image, targets, method, block size, canaries and watched fields. Abort it and start another.</source>
        <translation>開始済みのロールアウトでは、イメージ、対象、方式、ブロックサイズ、カナリア、監視フィールドは変更できません。中止して新しく開始してください。</translation>
    </message>
    <message>
        <source>The waves up to %1% have begun, and must stay.</source>
        <translation>%1% までのウェーブは開始済みのため変更できません。</translation>
    </message>
    <message>
        <source>No field “%1” has been added. There are: %2.</source>
        <translation>フィールド「%1」は追加されていません。追加済み: %2。</translation>
    </message>
    <message>
        <source>The group observation has ended.</source>
        <translation>グループ観測は終了しました。</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1、%2 行目: %3</translation>
    </message>
    <message>
        <source>Blocks are nested more than %1 deep.</source>
        <translation>ブロックの入れ子が %1 段を超えています。</translation>
    </message>
    <message>
        <source>%1 imports itself, directly or through other files.</source>
        <translation>%1 は直接または他のファイル経由で自身をインポートしています。</translation>
    </message>
    <message>
        <source>These imports were not found: %1.</source>
        <translation>次のインポートが見つかりません: %1。</translation>
    </message>
    <message>
        <source>TLV %1 is CSMP&apos;s own %2. A vendor&apos;s TLV is written like e32473.16.</source>
        <translation>TLV %1 は CSMP 自身の %2 です。ベンダー TLV は e32473.16 のように書きます。</translation>
    </message>
    <message>
        <source>There is no message “%1”. The files have: %2.</source>
        <translation>メッセージ「%1」はありません。ファイル内: %2。</translation>
    </message>
    <message>
        <source>“%1” can mean any of these: %2.</source>
        <translation>「%1」は次のいずれにも該当します: %2。</translation>
    </message>
    <message>
        <source>A .proto file and its imports can be at most %1 files, with 1 MiB in all.</source>
        <translation>.proto ファイルとインポートは %1 ファイル、合計 1 MiB までです。</translation>
    </message>
    <message>
        <source>%1 has no message.</source>
        <translation>%1 にメッセージがありません。</translation>
    </message>
    <message>
        <source>Name one of the fields of %1: %2.</source>
        <translation>%1 のフィールドを指定してください: %2。</translation>
    </message>
    <message>
        <source>The type of TLV %1 is not known. Load its .proto file first.</source>
        <translation>TLV %1 の型が不明です。先に .proto ファイルを読み込んでください。</translation>
    </message>
    <message>
        <source>%1 is not a number, a flag or a text.</source>
        <translation>%1 は数値、フラグ、テキストのいずれでもありません。</translation>
    </message>
    <message>
        <source>There is no “%1”. Only a counter has a part, which is .daily.</source>
        <translation>「%1」はありません。.daily を付けられるのはカウンターだけです。</translation>
    </message>
    <message>
        <source>“%1” needs a number such as 3.5, or * for any value.</source>
        <translation>「%1」には 3.5 のような数値か、任意の値を表す * が必要です。</translation>
    </message>
    <message>
        <source>“%1” is not a number that devices have. Such are %2 and field.NAME.</source>
        <translation>「%1」はデバイスが持つ数値ではありません。使えるのは %2 と field.NAME です。</translation>
    </message>
    <message>
        <source>Reboots</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>a day</source>
        <translation>回/日</translation>
    </message>
    <message>
        <source>Missed reports</source>
        <translation>欠落レポート</translation>
    </message>
    <message>
        <source>Parent changes</source>
        <translation>親の変更</translation>
    </message>
    <message>
        <source>In the last day</source>
        <translation>直近 1 日</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Not in the reports of</source>
        <translation>レポートに含まれないグループ</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>カウンター</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>ゲージ</translation>
    </message>
    <message>
        <source>TLVs</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>The reports of these groups do not have %1: %2.</source>
        <translation>次のグループのレポートには %1 がありません: %2。</translation>
    </message>
    <message>
        <source>%1, last day</source>
        <translation>%1 (直近 1 日)</translation>
    </message>
    <message>
        <source>Version %1 is worse. %2: %3, against %4 on the other versions.</source>
        <translation>バージョン %1 は劣っています。%2: %3 (他のバージョンは %4)。</translation>
    </message>
    <message>
        <source>Version %1 does better than the others in some measures, and worse in none.</source>
        <translation>バージョン %1 は一部の指標で他より優れ、劣る指標はありません。</translation>
    </message>
    <message>
        <source>Version %1 does about as well as the others.</source>
        <translation>バージョン %1 は他とほぼ同等です。</translation>
    </message>
    <message>
        <source>No like devices run another version than %1, so it cannot be compared.</source>
        <translation>%1 以外のバージョンで動く同種のデバイスがないため比較できません。</translation>
    </message>
    <message>
        <source>Too little has been seen of version %1 to judge it.</source>
        <translation>バージョン %1 は判断できるだけのデータがありません。</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>観測者</translation>
    </message>
    <message>
        <source>%1 by PAN</source>
        <translation>PAN 別の %1</translation>
    </message>
    <message>
        <source>%1 by group</source>
        <translation>グループ別の %1</translation>
    </message>
    <message>
        <source>%1 by firmware</source>
        <translation>ファームウェア別の %1</translation>
    </message>
    <message>
        <source>%1 in PAN %2</source>
        <translation>PAN %2 の %1</translation>
    </message>
    <message>
        <source>Devices by %1</source>
        <translation>%1 別のデバイス</translation>
    </message>
    <message>
        <source>%1: the lowest</source>
        <translation>%1: 下位</translation>
    </message>
    <message>
        <source>%1: the highest</source>
        <translation>%1: 上位</translation>
    </message>
    <message>
        <source>Registrations and reports</source>
        <translation>登録とレポート</translation>
    </message>
    <message>
        <source>Rebooted in the last day</source>
        <translation>直近 1 日に再起動</translation>
    </message>
    <message>
        <source>Missed over 10 reports</source>
        <translation>レポート欠落が 10 件超</translation>
    </message>
    <message>
        <source>Number of devices</source>
        <translation>デバイス数</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Never heard from</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>確認済み</translation>
    </message>
    <message>
        <source>On unicast</source>
        <translation>ユニキャスト</translation>
    </message>
    <message>
        <source>Cannot be told</source>
        <translation>判別不能</translation>
    </message>
    <message numerus="yes">
        <source>The roll call has ended after %Ln round(s).</source>
        <translation>
            <numerusform>点呼は %Ln ラウンドで終了しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The roll call has made %Ln round(s) so far.</source>
        <translation>
            <numerusform>点呼はこれまでに %Ln ラウンド行われました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Confirmed: %1. On unicast: %2. Never heard from: %3. Cannot be told: %4.</source>
        <translation>確認済み: %1。ユニキャスト: %2。応答なし: %3。判別不能: %4。</translation>
    </message>
    <message>
        <source>Listeners draw lots for each round, and one has a chance of %1% not to have been drawn yet.</source>
        <translation>受信者はラウンドごとに抽選され、まだ選ばれていない確率は %1% です。</translation>
    </message>
    <message>
        <source>A device that was never heard from may still listen: its confirmation can be lost, or come through a proxy. A confirmation shows that a device gets the value, and not that it uses it.</source>
        <translation>応答のないデバイスも受信している可能性があります。確認が失われたり、プロキシ経由になったりするためです。確認は値の受信を示すもので、使用を示すものではありません。</translation>
    </message>
    <message>
        <source>Devices are told by their addresses, so one without an address of its own cannot be.</source>
        <translation>デバイスはアドレスで判別するため、固有のアドレスがないものは判別できません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other address(es) have confirmed.</source>
        <translation>
            <numerusform>他に %Ln 個のアドレスから確認がありました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>応答</translation>
    </message>
    <message>
        <source>Watched fields</source>
        <translation>監視フィールド</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
    <message>
        <source>Nothing was reported in this time.</source>
        <translation>この期間の報告はありません。</translation>
    </message>
    <message>
        <source>From %1 of the %2 devices.</source>
        <translation>%2 台中 %1 台の値です。</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>毎秒</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>登録</translation>
    </message>
    <message>
        <source>lost, %</source>
        <translation>損失 (%)</translation>
    </message>
    <message>
        <source>Unanswered</source>
        <translation>無応答</translation>
    </message>
    <message>
        <source>round trip, ms</source>
        <translation>往復 (ms)</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95 パーセンタイル</translation>
    </message>
    <message>
        <source>observers</source>
        <translation>観測者</translation>
    </message>
    <message>
        <source>Estimated observers</source>
        <translation>推定観測者数</translation>
    </message>
    <message>
        <source>Pin to a dashboard</source>
        <translation>ダッシュボードにピン留め</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>ピン留め</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>ピン留め</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>ダッシュボード</translation>
    </message>
    <message>
        <source>A new name makes a new one.</source>
        <translation>新しい名前を入力すると新規作成されます。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Pin to a dashboard…</source>
        <translation>ダッシュボードにピン留め…</translation>
    </message>
    <message>
        <source>Top ten</source>
        <translation>上位 10 台</translation>
    </message>
    <message>
        <source>No device has a value.</source>
        <translation>値を持つデバイスはありません。</translation>
    </message>
    <message>
        <source>The latest values</source>
        <translation>最新の値</translation>
    </message>
    <message>
        <source>Add a field…</source>
        <translation>フィールドを追加…</translation>
    </message>
    <message>
        <source>No field has been added yet.</source>
        <translation>フィールドはまだ追加されていません。</translation>
    </message>
    <message>
        <source>Device makers&apos; TLVs</source>
        <translation>メーカーの TLV</translation>
    </message>
    <message>
        <source>Load a .proto file to give a vendor&apos;s TLVs their names, types and forms.</source>
        <translation>.proto ファイルを読み込むと、ベンダー TLV に名前、型、フォームが付きます。</translation>
    </message>
    <message>
        <source>Load a .proto file…</source>
        <translation>.proto ファイルを読み込む…</translation>
    </message>
    <message>
        <source>Any number in a TLV, or a reading of an observed resource, can be a field. It is then a column, a filter term such as field.battery&lt;3.3, a history, a threshold and a colour on the map.</source>
        <translation>TLV 内の数値や観測リソースの測定値をフィールドにできます。列、field.battery&lt;3.3 のようなフィルター条件、履歴、しきい値、地図の色として使えます。</translation>
    </message>
    <message>
        <source>Remove the field %1?</source>
        <translation>フィールド %1 を削除しますか?</translation>
    </message>
    <message>
        <source>Its values and its history are lost. Its TLV stays in the reports.</source>
        <translation>値と履歴は失われます。TLV はレポートに残ります。</translation>
    </message>
    <message>
        <source>Unload %1?</source>
        <translation>%1 を解除しますか?</translation>
    </message>
    <message>
        <source>Its TLVs are then shown as bytes. Fields that were made from them go on working.</source>
        <translation>その TLV はバイト列で表示されます。作成済みのフィールドは引き続き使えます。</translation>
    </message>
    <message>
        <source>Unload</source>
        <translation>解除</translation>
    </message>
    <message>
        <source>Add its TLV to the reports…</source>
        <translation>TLV をレポートに追加…</translation>
    </message>
    <message>
        <source>Unload…</source>
        <translation>解除…</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>フィールドを追加</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>推奨: %1</translation>
    </message>
    <message>
        <source>TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>Its name in SenML or JSON, or the path of a resource that is one number.</source>
        <translation>SenML や JSON での名前、または単一の数値であるリソースのパス。</translation>
    </message>
    <message>
        <source>Filters call it field.NAME.</source>
        <translation>フィルターでは field.NAME と書きます。</translation>
    </message>
    <message>
        <source>A counter only rises, and its increase is charted.</source>
        <translation>カウンターは増加のみで、増分がグラフになります。</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>倍率</translation>
    </message>
    <message>
        <source>Such as 0.001, from millivolts to volts.</source>
        <translation>例: ミリボルトをボルトにするなら 0.001。</translation>
    </message>
    <message>
        <source>Of several</source>
        <translation>複数ある場合</translation>
    </message>
    <message>
        <source>If a report has the value more than once.</source>
        <translation>レポートに値が複数含まれる場合に使います。</translation>
    </message>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 には数値を指定してください。</translation>
    </message>
    <message>
        <source>A TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>An observed resource</source>
        <translation>観測リソース</translation>
    </message>
    <message>
        <source>The usual</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>最初</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>最後</translation>
    </message>
    <message>
        <source>Add its TLV to the reports?</source>
        <translation>TLV をレポートに追加しますか?</translation>
    </message>
    <message>
        <source>Add to the reports</source>
        <translation>レポートに追加</translation>
    </message>
    <message>
        <source>Until they do, the field only gets a value when a device is asked for the TLV. Each of their devices is sent the new list after its next report, and its reports get longer.</source>
        <translation>追加するまでは、デバイスに TLV を問い合わせたときだけ値が入ります。各デバイスには次のレポートの後に新しいリストが送られ、レポートは長くなります。</translation>
    </message>
    <message>
        <source>Load a .proto file</source>
        <translation>.proto ファイルの読み込み</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>読み込む</translation>
    </message>
    <message>
        <source>The maker&apos;s enterprise number, and the subtype. For a further TLV, load the file again.</source>
        <translation>メーカーの企業番号とサブタイプ。別の TLV にはファイルをもう一度読み込みます。</translation>
    </message>
    <message>
        <source>Edit the plan of rollout %1</source>
        <translation>ロールアウト %1 の計画を編集</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Also compare</source>
        <translation>併せて比較</translation>
    </message>
    <message>
        <source>Added fields. Higher is worse, or lower after :low.</source>
        <translation>追加フィールド。高いほど悪く、:low を付けると低いほど悪いと見なします。</translation>
    </message>
    <message>
        <source>Who hears %1?</source>
        <translation>%1 の受信者</translation>
    </message>
    <message>
        <source>Start a roll call</source>
        <translation>点呼を開始</translation>
    </message>
    <message>
        <source>For at most</source>
        <translation>最長時間</translation>
    </message>
    <message>
        <source>It asks at the pace of the slowest PAN, and goes on when this is closed.</source>
        <translation>最も遅い PAN のペースで問い合わせ、この画面を閉じても続きます。</translation>
    </message>
    <message>
        <source>A roll call sends the value again and again, and asks a few listeners to confirm each time.</source>
        <translation>点呼は値を繰り返し送信し、毎回少数の受信者に確認を求めます。</translation>
    </message>
    <message>
        <source>These are the first 1,000.</source>
        <translation>最初の 1,000 台です。</translation>
    </message>
    <message>
        <source>Save these devices, up to 50,000</source>
        <translation>これらのデバイスを保存 (最大 50,000 台)</translation>
    </message>
    <message>
        <source>The devices that should hear it; empty for all</source>
        <translation>受信するはずのデバイス。空欄ならすべて</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>HTTP API on</source>
        <translation>HTTP API</translation>
    </message>
    <message>
        <source>Send the next key&apos;s certificate to devices whose profile takes it</source>
        <translation>次の鍵の証明書を、プロファイルが対応するデバイスに送信</translation>
    </message>
    <message>
        <source>Its first line is the key&apos;s passphrase, or the token&apos;s PIN</source>
        <translation>1 行目が鍵のパスフレーズまたはトークンの PIN</translation>
    </message>
    <message>
        <source>The private key as PEM, DER or PKCS#12; or a pkcs11: URI</source>
        <translation>PEM、DER、PKCS#12 の秘密鍵、または pkcs11: URI</translation>
    </message>
    <message>
        <source>The key has this certificate already, so the subject is not used.</source>
        <translation>鍵にはすでにこの証明書があるため、サブジェクトは使われません。</translation>
    </message>
    <message>
        <source>PEM, the point in hex, a C array, a certificate or a signing request</source>
        <translation>PEM、16 進の点、C 配列、証明書、または署名要求</translation>
    </message>
    <message>
        <source>Of a new certificate or request, such as “CN=Meter NMS,O=City Power”</source>
        <translation>新しい証明書または要求のもの。例:「CN=Meter NMS,O=City Power」</translation>
    </message>
    <message>
        <source>Keep a certificate for the key with it</source>
        <translation>鍵の証明書を鍵と一緒に保管</translation>
    </message>
    <message>
        <source>In PEM or DER form</source>
        <translation>PEM または DER 形式</translation>
    </message>
    <message>
        <source>This is not a PKCS#11 URI, such as pkcs11:token=fleet;object=csmp.</source>
        <translation>pkcs11:token=fleet;object=csmp のような PKCS#11 URI ではありません。</translation>
    </message>
    <message>
        <source>The token has failed: %1.</source>
        <translation>トークンでエラーが発生しました: %1。</translation>
    </message>
    <message>
        <source>Register the token&apos;s module with p11-kit, and give the PIN as the passphrase. The URI cannot have module-path or pin-source.</source>
        <translation>トークンのモジュールを p11-kit に登録し、PIN をパスフレーズとして指定してください。URI に module-path や pin-source は使えません。</translation>
    </message>
    <message>
        <source>No such token is present in a module that p11-kit knows.</source>
        <translation>p11-kit が認識するモジュールに該当するトークンがありません。</translation>
    </message>
    <message>
        <source>The URI fits several tokens. Add its token= or serial=.</source>
        <translation>URI が複数のトークンに一致します。token= または serial= を追加してください。</translation>
    </message>
    <message>
        <source>The token shows no such private key. Most show none without their PIN.</source>
        <translation>トークンに該当する秘密鍵が見えません。多くのトークンは PIN なしでは鍵を表示しません。</translation>
    </message>
    <message>
        <source>The URI fits several keys. Add its object= or id=.</source>
        <translation>URI が複数の鍵に一致します。object= または id= を追加してください。</translation>
    </message>
    <message>
        <source>The token has neither a public key on P-256 nor a certificate for this key.</source>
        <translation>トークンには、この鍵の P-256 公開鍵も証明書もありません。</translation>
    </message>
    <message>
        <source>The token does not answer.</source>
        <translation>トークンが応答しません。</translation>
    </message>
    <message>
        <source>The token signs too slowly.</source>
        <translation>トークンの署名が遅すぎます。</translation>
    </message>
    <message>
        <source>The token&apos;s private key does not belong to the public key.</source>
        <translation>トークンの秘密鍵が公開鍵と対応していません。</translation>
    </message>
    <message>
        <source>The HTTP API cannot use the certificate, and only works on loopback.</source>
        <translation>HTTP API は証明書を使用できないため、ループバックでのみ動作します。</translation>
    </message>
    <message>
        <source>Give a token in the header “Authorization: Bearer TOKEN”.</source>
        <translation>ヘッダー「Authorization: Bearer TOKEN」でトークンを指定してください。</translation>
    </message>
    <message>
        <source>The HTTP API has been turned off.</source>
        <translation>HTTP API はオフになりました。</translation>
    </message>
    <message>
        <source>Send the body whole, with a Content-Length.</source>
        <translation>本文は Content-Length を付けて一括で送信してください。</translation>
    </message>
    <message>
        <source>The request is larger than %1 MiB.</source>
        <translation>要求が %1 MiB を超えています。</translation>
    </message>
    <message>
        <source>This token has too many requests under way.</source>
        <translation>このトークンで処理中の要求が多すぎます。</translation>
    </message>
    <message>
        <source>The request has not arrived in time.</source>
        <translation>要求が時間内に届きませんでした。</translation>
    </message>
    <message>
        <source>The service&apos;s reply cannot be read.</source>
        <translation>サービスの応答を解釈できません。</translation>
    </message>
    <message>
        <source>The service has not answered within %1. A change may still have been made.</source>
        <translation>サービスが %1 以内に応答しませんでした。変更は行われている可能性があります。</translation>
    </message>
    <message>
        <source>It must have at least %1 characters, or be off.</source>
        <translation>%1 文字以上にするか、off にしてください。</translation>
    </message>
    <message>
        <source>Webhook secret</source>
        <translation>Webhook シークレット</translation>
    </message>
    <message>
        <source>What is posted to any webhook is signed with this; or off.</source>
        <translation>Webhook に送信する内容をこれで署名します。または off。</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>応答がありません。</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 を読み取れません。</translation>
    </message>
    <message>
        <source>%1 reports were left out, because the MQTT broker did not take them in time.</source>
        <translation>MQTT ブローカーが時間内に受け取らなかったため、%1 件のレポートを省略しました。</translation>
    </message>
    <message>
        <source>Events are not reaching the MQTT broker: %1</source>
        <translation>イベントが MQTT ブローカーに届いていません: %1</translation>
    </message>
    <message>
        <source>The MQTT broker was away for so long that events have expired before it got them.</source>
        <translation>MQTT ブローカーの停止が長く、届く前に期限切れになったイベントがあります。</translation>
    </message>
    <message>
        <source>It must be a URL such as mqtts://user:password@broker.example.org/meshdeck, or off.</source>
        <translation>mqtts://user:password@broker.example.org/meshdeck のような URL か off にしてください。</translation>
    </message>
    <message>
        <source>It must be the absolute path of a file at the service&apos;s machine, or off.</source>
        <translation>サービスのマシン上のファイルの絶対パスか off にしてください。</translation>
    </message>
    <message>
        <source>MQTT</source>
        <translation>MQTT</translation>
    </message>
    <message>
        <source>MQTT broker</source>
        <translation>MQTT ブローカー</translation>
    </message>
    <message>
        <source>The event stream is published there, such as mqtts://user:password@host/prefix; or off.</source>
        <translation>イベントストリームの発行先。例: mqtts://user:password@host/prefix。または off。</translation>
    </message>
    <message>
        <source>Broker&apos;s authority</source>
        <translation>ブローカーの認証局</translation>
    </message>
    <message>
        <source>A PEM file that the broker&apos;s certificate is checked against; off for the system&apos;s authorities.</source>
        <translation>ブローカーの証明書の検証に使う PEM ファイル。off でシステムの認証局を使います。</translation>
    </message>
    <message>
        <source>Publish reports</source>
        <translation>レポートを発行</translation>
    </message>
    <message>
        <source>A device&apos;s fields also go to the broker with each report.</source>
        <translation>レポートごとにデバイスのフィールドもブローカーに送ります。</translation>
    </message>
    <message>
        <source>There is no X.509 certificate.</source>
        <translation>X.509 証明書がありません。</translation>
    </message>
    <message>
        <source>The certificate is for another key.</source>
        <translation>この証明書は別の鍵のものです。</translation>
    </message>
    <message>
        <source>Give a certificate, or the subject of a new one or of a signing request.</source>
        <translation>証明書、または新しい証明書か署名要求のサブジェクトを指定してください。</translation>
    </message>
    <message>
        <source>Made a signing request for the key.</source>
        <translation>鍵の署名要求を作成しました。</translation>
    </message>
    <message>
        <source>Gave the signing key a certificate.</source>
        <translation>署名鍵に証明書を設定しました。</translation>
    </message>
    <message>
        <source>Give a file or a token&apos;s URI, not both.</source>
        <translation>ファイルとトークンの URI のどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Registrations and commands are waiting for the signing key&apos;s token. %1</source>
        <translation>登録とコマンドが署名鍵のトークンを待っています。%1</translation>
    </message>
    <message>
        <source>This idempotency key has been used for another request.</source>
        <translation>この冪等キーは別の要求で使用済みです。</translation>
    </message>
    <message>
        <source>The request has been carried out. Its reply was secret or large, and has not been kept.</source>
        <translation>要求は実行済みです。応答は機密または大きいため保存されていません。</translation>
    </message>
    <message>
        <source>A request with this idempotency key is still under way.</source>
        <translation>この冪等キーの要求はまだ処理中です。</translation>
    </message>
    <message>
        <source>For programs with a token, such as [::]:8443; or off. It uses TLS except on loopback.</source>
        <translation>トークンを持つプログラム用。例: [::]:8443。または off。ループバック以外では TLS を使います。</translation>
    </message>
    <message>
        <source>Ask for at most %1 entries at a time.</source>
        <translation>一度に要求できるのは %1 件までです。</translation>
    </message>
    <message>
        <source>“after” must be the “next” of an earlier page in the same order.</source>
        <translation>「after」には、同じ並び順の前のページの「next」を指定してください。</translation>
    </message>
    <message>
        <source>There is no such device.</source>
        <translation>該当するデバイスはありません。</translation>
    </message>
    <message>
        <source>This route takes no body.</source>
        <translation>このルートは本文を受け付けません。</translation>
    </message>
    <message>
        <source>The body is nested more than %1 deep.</source>
        <translation>本文の入れ子が %1 段を超えています。</translation>
    </message>
    <message>
        <source>The body is not JSON: %1, at byte %2.</source>
        <translation>本文が JSON ではありません: %1（%2 バイト目）。</translation>
    </message>
    <message>
        <source>The body must be a JSON object.</source>
        <translation>本文は JSON オブジェクトでなければなりません。</translation>
    </message>
    <message>
        <source>This route has no parameter “%1”.</source>
        <translation>このルートにパラメーター「%1」はありません。</translation>
    </message>
    <message>
        <source>“%1” is given twice, with different values.</source>
        <translation>「%1」が異なる値で 2 回指定されています。</translation>
    </message>
    <message>
        <source>This would act on every device. Name a filter or EIDs, or add all=true to the URL.</source>
        <translation>すべてのデバイスが対象になります。フィルターか EID を指定するか、URL に all=true を追加してください。</translation>
    </message>
    <message>
        <source>The URL must be percent-encoded UTF-8. Write a percent sign as %25.</source>
        <translation>URL はパーセントエンコードされた UTF-8 にしてください。パーセント記号は %25 と書きます。</translation>
    </message>
    <message>
        <source>There is no such route. GET /api/v1/openapi.json lists them.</source>
        <translation>該当するルートはありません。GET /api/v1/openapi.json で一覧できます。</translation>
    </message>
    <message>
        <source>The methods of this path are: %1.</source>
        <translation>このパスのメソッド: %1。</translation>
    </message>
    <message>
        <source>Rows of routers are passed over, since they do not speak CSMP (%1).</source>
        <translation>ルーターは CSMP に対応しないため、その行は読み飛ばします（%1）。</translation>
    </message>
    <message>
        <source>The next key has no certificate. Make one with: key export --next --format x509</source>
        <translation>次の鍵に証明書がありません。作成するには: key export --next --format x509</translation>
    </message>
    <message>
        <source>The next key&apos;s certificate has %1 bytes, and a device takes %2.</source>
        <translation>次の鍵の証明書は %1 バイトですが、デバイスが受け付けるのは %2 バイトまでです。</translation>
    </message>
    <message>
        <source>Nothing was sent: its profile “%1” takes no certificate.</source>
        <translation>何も送信していません。プロファイル「%1」は証明書を受け付けません。</translation>
    </message>
    <message>
        <source>A subject is a name of up to 64 characters, or a list such as “CN=Meter NMS,O=City Power”.</source>
        <translation>サブジェクトは 64 文字までの名前か、「CN=Meter NMS,O=City Power」のようなリストです。</translation>
    </message>
    <message>
        <source>The key has a passphrase. Give it to `key import` with --passphrase-file.</source>
        <translation>鍵にパスフレーズがあります。--passphrase-file で `key import` に渡してください。</translation>
    </message>
    <message>
        <source>The passphrase does not open the key.</source>
        <translation>このパスフレーズでは鍵を開けません。</translation>
    </message>
    <message>
        <source>A file with a key has at most %1 KiB.</source>
        <translation>鍵のファイルは %1 KiB までです。</translation>
    </message>
    <message>
        <source>This is a Java keystore. Convert it with: keytool -importkeystore -deststoretype PKCS12</source>
        <translation>これは Java キーストアです。変換するには: keytool -importkeystore -deststoretype PKCS12</translation>
    </message>
    <message>
        <source>There is no private key in PEM, DER or PKCS#12 form.</source>
        <translation>PEM、DER、PKCS#12 形式の秘密鍵がありません。</translation>
    </message>
    <message>
        <source>The stream ends before the cursor %1. It may have been restored from a backup. Read the present state again, and go on from now.</source>
        <translation>ストリームはカーソル %1 より前で終わっています。バックアップから復元された可能性があります。現在の状態を読み直し、現時点から続けてください。</translation>
    </message>
    <message>
        <source>The cursor %1 has expired: the entries up to %2 have been deleted. Read the present state again, and go on from the cursor 0.</source>
        <translation>カーソル %1 は期限切れです。%2 までのエントリーは削除されました。現在の状態を読み直し、カーソル 0 から続けてください。</translation>
    </message>
    <message>
        <source>Send the next key</source>
        <translation>次の鍵を送信</translation>
    </message>
    <message>
        <source>Takes a new certificate</source>
        <translation>新しい証明書を受け付ける</translation>
    </message>
    <message>
        <source>In SignatureSettings (TLV 79).</source>
        <translation>SignatureSettings（TLV 79）で受け取ります。</translation>
    </message>
    <message>
        <source>Send it to the devices…</source>
        <translation>デバイスに送信…</translation>
    </message>
    <message>
        <source>1. Make the next key, and put it in your devices: with new firmware, or by sending it to those whose profile takes a certificate.</source>
        <translation>1. 次の鍵を作成してデバイスに入れます。新しいファームウェアを使うか、プロファイルが証明書を受け付けるデバイスに送信します。</translation>
    </message>
    <message>
        <source>Send the next key?</source>
        <translation>次の鍵を送信しますか？</translation>
    </message>
    <message numerus="yes">
        <source>It goes to up to %Ln device(s). One that takes it no longer accepts the present key.</source>
        <translation>
            <numerusform>最大 %Ln 台のデバイスに送信します。受け取ったデバイスは現在の鍵を受け付けなくなります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Send</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Rule %1 is not used. %2</source>
        <translation>ルール %1 は使われません。%2</translation>
    </message>
    <message>
        <source>In OpenSCHC&apos;s JSON, or RFC 9363&apos;s JSON or XML</source>
        <translation>OpenSCHC の JSON、または RFC 9363 の JSON か XML</translation>
    </message>
    <message>
        <source>Make rules for the IPv6 and UDP headers too</source>
        <translation>IPv6 と UDP のヘッダーのルールも作成する</translation>
    </message>
    <message>
        <source>Several sheets hold EIDs: %1. Choose one with --sheet.</source>
        <translation>複数のシートに EID があります: %1。--sheet で 1 つ選んでください。</translation>
    </message>
    <message>
        <source>The sheet “%1” is read.</source>
        <translation>シート「%1」を読み込みます。</translation>
    </message>
    <message>
        <source>Add or update devices from CSV, xlsx or GeoJSON: all rows, or none</source>
        <translation>CSV、xlsx、GeoJSON からデバイスを追加または更新する（全行か、何もしないか）</translation>
    </message>
    <message>
        <source>Of a workbook, by its name or number</source>
        <translation>ブックのシート（名前または番号）</translation>
    </message>
    <message>
        <source>Write devices to a CSV or GeoJSON file; - is standard output</source>
        <translation>デバイスを CSV または GeoJSON ファイルに書き出す（- は標準出力）</translation>
    </message>
    <message>
        <source>Without it, a name that ends in .geojson means GeoJSON</source>
        <translation>省略時は、名前が .geojson で終われば GeoJSON</translation>
    </message>
    <message>
        <source>Location: %1</source>
        <translation>場所: %1</translation>
    </message>
    <message>
        <source>Send and ask for blocks of so many bytes</source>
        <translation>このバイト数のブロックで送受信する</translation>
    </message>
    <message>
        <source>A block has 16, 32, 64, 128, 256, 512 or 1024 bytes.</source>
        <translation>ブロックは 16、32、64、128、256、512、1024 バイトのいずれかです。</translation>
    </message>
    <message>
        <source>of the link type %1</source>
        <translation>リンク種別 %1</translation>
    </message>
    <message>
        <source>without IP</source>
        <translation>IP なし</translation>
    </message>
    <message>
        <source>without UDP</source>
        <translation>UDP なし</translation>
    </message>
    <message>
        <source>with headers that are cut or damaged</source>
        <translation>ヘッダーが欠けているか壊れている</translation>
    </message>
    <message>
        <source>fragments of packets that never became whole</source>
        <translation>そろわなかったパケットの断片</translation>
    </message>
    <message>
        <source>radio frames without 6LoWPAN</source>
        <translation>6LoWPAN のない無線フレーム</translation>
    </message>
    <message>
        <source>encrypted radio frames</source>
        <translation>暗号化された無線フレーム</translation>
    </message>
    <message>
        <source>with an unknown kind of 6LoWPAN</source>
        <translation>不明な種類の 6LoWPAN</translation>
    </message>
    <message>
        <source>Frames that were passed over (%1).</source>
        <translation>読み飛ばしたフレーム（%1）。</translation>
    </message>
    <message>
        <source>%1 is not a pcap or pcapng file. Unpack it first if it is packed with anything but gzip.</source>
        <translation>%1 は pcap でも pcapng でもありません。gzip 以外で圧縮されている場合は先に展開してください。</translation>
    </message>
    <message>
        <source>%1 holds frames of the link type %2. Meshdeck reads Ethernet, Linux cooked, raw IP, loopback and IEEE 802.15.4.</source>
        <translation>%1 にはリンク種別 %2 のフレームがあります。Meshdeck が読めるのは Ethernet、Linux cooked、生の IP、ループバック、IEEE 802.15.4 です。</translation>
    </message>
    <message>
        <source>%1 has no packets.</source>
        <translation>%1 にはパケットがありません。</translation>
    </message>
    <message>
        <source>Some addresses are shown without their prefix, which 6LoWPAN has left to a context.</source>
        <translation>6LoWPAN がコンテキストに任せたプレフィックスは不明なため、一部のアドレスはプレフィックスなしで表示されます。</translation>
    </message>
    <message>
        <source>it ends inside a packet</source>
        <translation>パケットの途中で終わっています</translation>
    </message>
    <message>
        <source>a length is impossible</source>
        <translation>ありえない長さがあります</translation>
    </message>
    <message>
        <source>it has too many interfaces</source>
        <translation>インターフェースが多すぎます</translation>
    </message>
    <message>
        <source>a packet names an interface that is not described</source>
        <translation>記述のないインターフェースを指すパケットがあります</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 GiB</source>
        <translation>展開すると %1 GiB を超えます</translation>
    </message>
    <message>
        <source>The server took the first block for the whole body: it answered %1.</source>
        <translation>サーバーは最初のブロックを本文全体とみなし、%1 と応答しました。</translation>
    </message>
    <message>
        <source>not one point</source>
        <translation>単一の点ではありません</translation>
    </message>
    <message>
        <source>These columns were recognised by their values: %1.</source>
        <translation>次の列は値から判別しました: %1。</translation>
    </message>
    <message>
        <source>These columns look like a position, and are only kept as text: %1. A position must be in degrees of WGS 84.</source>
        <translation>次の列は位置のように見えますが、テキストとしてのみ保存されます: %1。位置は WGS 84 の度で指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not a position in WGS 84, such as POINT (11.5 48.1) or 48.1, 11.5.</source>
        <translation>「%1」は POINT (11.5 48.1) や 48.1, 11.5 のような WGS 84 の位置ではありません。</translation>
    </message>
    <message>
        <source>This is an old Excel file, or one with a password. Save it as xlsx without one, or as CSV.</source>
        <translation>古い Excel ファイルか、パスワード付きのファイルです。パスワードなしの xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>The file is packed with gzip. Unpack it first.</source>
        <translation>ファイルは gzip で圧縮されています。先に展開してください。</translation>
    </message>
    <message>
        <source>This ZIP file is no xlsx workbook. Unpack it, or save it as xlsx or CSV.</source>
        <translation>この ZIP ファイルは xlsx のブックではありません。展開するか、xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>The sheet is too large.</source>
        <translation>シートが大きすぎます。</translation>
    </message>
    <message>
        <source>A document type is not allowed.</source>
        <translation>文書型宣言は使えません。</translation>
    </message>
    <message>
        <source>The workbook cannot be read, in %1: %2</source>
        <translation>ブックを読み込めません（%1）: %2</translation>
    </message>
    <message>
        <source>The formula in %1 has not been calculated. Open the file in a spreadsheet, and save it.</source>
        <translation>%1 の数式が計算されていません。表計算ソフトで開いて保存してください。</translation>
    </message>
    <message>
        <source>The workbook has no sheet “%1”. It has: %2.</source>
        <translation>ブックにシート「%1」はありません。あるのは %2 です。</translation>
    </message>
    <message>
        <source>The file is damaged or cut short: %1.</source>
        <translation>ファイルが壊れているか、途中で切れています: %1。</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MiB.</source>
        <translation>ファイルは展開すると %1 MiB を超えます。</translation>
    </message>
    <message>
        <source>Its phantom request has another body.</source>
        <translation>ファントムリクエストの本文が異なります。</translation>
    </message>
    <message>
        <source>Its phantom request accepts another format.</source>
        <translation>ファントムリクエストが受け付ける形式が異なります。</translation>
    </message>
    <message>
        <source>No packet has the measurement option. UDP datagrams: %1. CoAP requests and responses among them: %2.</source>
        <translation>測定オプションを持つパケットがありません。UDP データグラム: %1。うち CoAP のリクエストと応答: %2。</translation>
    </message>
    <message>
        <source>The LwM2M TLVs are cut short, or do not fit together.</source>
        <translation>LwM2M の TLV が途中で切れているか、整合していません。</translation>
    </message>
    <message>
        <source>LwM2M TLV does not tell whether these are whole numbers, fractions or text, so they give no value: %1.</source>
        <translation>LwM2M の TLV からは整数、小数、テキストのどれか分からないため、次は値になりません: %1。</translation>
    </message>
    <message>
        <source>LwM2M&apos;s JSON is an object with the list “e”.</source>
        <translation>LwM2M の JSON はリスト「e」を持つオブジェクトです。</translation>
    </message>
    <message>
        <source>Only the first %1 names and the newest %2 earlier values are read.</source>
        <translation>最初の %1 個の名前と、過去の値のうち新しい %2 個だけを読み込みます。</translation>
    </message>
    <message>
        <source>It is not an object.</source>
        <translation>オブジェクトではありません。</translation>
    </message>
    <message>
        <source>Its field “%1” must be understood, and is unknown.</source>
        <translation>フィールド「%1」は解釈が必須ですが、不明です。</translation>
    </message>
    <message>
        <source>Its field “%1” has a value of the wrong type.</source>
        <translation>フィールド「%1」の値の型が違います。</translation>
    </message>
    <message>
        <source>It is of the SenML version %1, which is unknown.</source>
        <translation>不明な SenML のバージョン %1 です。</translation>
    </message>
    <message>
        <source>The SenML cannot be used because of its record %1. %2</source>
        <translation>レコード %1 のため、この SenML は使えません。%2</translation>
    </message>
    <message>
        <source>The rule is kept as it is.</source>
        <translation>ルールはそのまま保持されます。</translation>
    </message>
    <message>
        <source>Its rule %1 cannot be used. %2</source>
        <translation>そのルール %1 は使えません。%2</translation>
    </message>
    <message>
        <source>Meshdeck does not know the field %1.</source>
        <translation>Meshdeck はフィールド %1 に対応していません。</translation>
    </message>
    <message>
        <source>With an unknown field</source>
        <translation>不明なフィールドあり</translation>
    </message>
    <message>
        <source>Rule %1 can only be written in the format that it came in. %2</source>
        <translation>ルール %1 は元の形式でしか書き出せません。%2</translation>
    </message>
    <message>
        <source>The elements are nested too deeply.</source>
        <translation>要素の入れ子が深すぎます。</translation>
    </message>
    <message>
        <source>There is more than one set of rules. Give each its own file.</source>
        <translation>ルールセットが複数あります。1 つずつ別のファイルにしてください。</translation>
    </message>
    <message>
        <source>The XML cannot be read at line %1: %2</source>
        <translation>XML の %1 行目を読み込めません: %2</translation>
    </message>
    <message>
        <source>These are no SCHC rules: the XML has no element “schc”.</source>
        <translation>SCHC のルールではありません。XML に要素「schc」がありません。</translation>
    </message>
    <message>
        <source>None of the capture&apos;s datagrams matches the filter.</source>
        <translation>キャプチャにフィルターに一致するデータグラムはありません。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>途中まで</translation>
    </message>
    <message>
        <source>The datagram&apos;s code or port is not CoAP&apos;s.</source>
        <translation>データグラムのコードまたはポートが CoAP のものではありません。</translation>
    </message>
    <message>
        <source>Only %1 of its %2 bytes were captured.</source>
        <translation>%2 バイトのうち %1 バイトだけがキャプチャされました。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) left out: not CoAP, cut, or beyond the first %1.</source>
        <translation>
            <numerusform>%Ln 個のデータグラムを除外しました（CoAP でない、途中で切れている、または最初の %1 個より後）。</numerusform>
        </translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)</source>
        <translation>キャプチャ (*.pcap *.pcapng *.cap *.gz);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>No service is running on %1.</source>
        <translation>%1 で動作中のサービスはありません。</translation>
    </message>
    <message>
        <source>The service belongs to another user or container. Stop it there.</source>
        <translation>サービスは別のユーザーまたはコンテナのものです。そちらで停止してください。</translation>
    </message>
    <message>
        <source>The service has not stopped within a minute.</source>
        <translation>サービスは 1 分以内に停止しませんでした。</translation>
    </message>
    <message>
        <source>Stop the service that runs on the data directory</source>
        <translation>データディレクトリで動作中のサービスを停止する</translation>
    </message>
    <message>
        <source>%1 cannot be started.</source>
        <translation>%1 を起動できません。</translation>
    </message>
    <message>
        <source>The service has not started in the background. %1</source>
        <translation>サービスはバックグラウンドで起動しませんでした。%1</translation>
    </message>
    <message numerus="yes">
        <source>The packets of %Ln device(s) cannot be decompressed. Assign the rules that the devices hold.</source>
        <translation>
            <numerusform>%Ln 台のデバイスのパケットを展開できません。デバイスが持つルールを割り当ててください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Saved the group %1.</source>
        <translation>グループ %1 を保存しました。</translation>
    </message>
    <message>
        <source>Nobody can reach this value. Give “Standard CoAP” an address in the settings.</source>
        <translation>この値には誰も到達できません。設定で「標準 CoAP」にアドレスを指定してください。</translation>
    </message>
    <message>
        <source>Changed the PAN %1.</source>
        <translation>PAN %1 を変更しました。</translation>
    </message>
    <message>
        <source>Ask for at most %1 addresses.</source>
        <translation>問い合わせできるアドレスは最大 %1 件です。</translation>
    </message>
    <message>
        <source>Devices that send to the present address are cut off.</source>
        <translation>現在のアドレスに送信しているデバイスは切断されます。</translation>
    </message>
    <message>
        <source>Registration limit</source>
        <translation>登録数の上限</translation>
    </message>
    <message>
        <source>Any device that can reach the service may join the fleet.</source>
        <translation>サービスに到達できるデバイスはすべて参加できるようになります。</translation>
    </message>
    <message>
        <source>Devices that listen on another port get no command and no update.</source>
        <translation>別のポートで待ち受けるデバイスにはコマンドも更新も届きません。</translation>
    </message>
    <message>
        <source>Devices that send to the present path are cut off.</source>
        <translation>現在のパスに送信しているデバイスは切断されます。</translation>
    </message>
    <message>
        <source>Devices that use another path get no command and no update.</source>
        <translation>別のパスを使うデバイスにはコマンドも更新も届きません。</translation>
    </message>
    <message>
        <source>While it has a URL, devices that register are sent there, and are lost to this service.</source>
        <translation>URL が設定されている間、登録するデバイスはそちらへ送られ、このサービスから外れます。</translation>
    </message>
    <message>
        <source>A shorter time cuts off devices whose clocks are wrong. A longer one lets commands be replayed for longer.</source>
        <translation>短くすると時計のずれたデバイスが切断されます。長くするとコマンドを再送攻撃に使える時間が延びます。</translation>
    </message>
    <message>
        <source>Notification spacing</source>
        <translation>通知の間隔</translation>
    </message>
    <message>
        <source>The transmissions that a packet is expected to need. RPL counts 128 for each; some devices have another scale.</source>
        <translation>パケットに必要と見込まれる送信回数です。RPL では 1 回を 128 と数えますが、尺度の異なるデバイスもあります。</translation>
    </message>
    <message>
        <source>Devices behind a relay are cut off while it is silent.</source>
        <translation>中継機が応答しない間、その先のデバイスは切断されます。</translation>
    </message>
    <message>
        <source>No other device is known to route through this selection.</source>
        <translation>この選択を経由する他のデバイスは確認されていません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other device(s) route through this selection, and are cut off while it is silent.</source>
        <translation>
            <numerusform>他の %Ln 台のデバイスがこの選択を経由しており、応答がない間は切断されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the rules without a check?</source>
        <translation>確認せずにルールを変更しますか?</translation>
    </message>
    <message>
        <source>Change the rules</source>
        <translation>ルールを変更</translation>
    </message>
    <message numerus="yes">
        <source>Change the rules that %Ln device(s) use?</source>
        <translation>
            <numerusform>%Ln 台のデバイスが使うルールを変更しますか?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) hold other rules, and will be cut off.</source>
        <translation>
            <numerusform>%Ln 台のデバイスは別のルールを持っており、切断されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Meshdeck does not send rules to devices. What they compress with a rule that differs here cannot be read until both sides hold the same rules again.</source>
        <translation>Meshdeck はルールをデバイスに送りません。こちらと異なるルールで圧縮された内容は、双方のルールが再び一致するまで読めません。</translation>
    </message>
    <message>
        <source>About Meshdeck</source>
        <translation>Meshdeck について</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>バージョン %1（Qt %2）</translation>
    </message>
    <message>
        <source>The console for meters, street lights and sensors that speak CSMP.</source>
        <translation>CSMP を話すメーター、街路灯、センサーのためのコンソール。</translation>
    </message>
    <message>
        <source>Meshdeck is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Meshdeck は GNU General Public License バージョン 3 以降に基づく自由ソフトウェアです。保証はありません。</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>ライセンス</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>共通</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Meshdeck manual</source>
        <translation>Meshdeck マニュアル（英語）</translation>
    </message>
    <message>
        <source>No page has that text.</source>
        <translation>この文字列を含むページはありません。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>マニュアルを検索</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get “%2” in place of “%1” at once.</source>
        <translation>
            <numerusform>約 %Ln 件の観測者に、「%1」に代えて「%2」がすぐに届きます。</numerusform>
        </translation>
    </message>
    <message>
        <source>It loses its Group OSCORE protection, so anyone on the network can read and forge it.</source>
        <translation>Group OSCORE による保護がなくなり、ネットワーク上の誰でも読み取りや偽造ができるようになります。</translation>
    </message>
    <message numerus="yes">
        <source>Of about %Ln observer(s), those without the new group&apos;s keys are cut off.</source>
        <translation>
            <numerusform>約 %Ln 件の観測者のうち、新しいグループの鍵を持たないものは切断されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1?</source>
        <translation>%1 を変更しますか?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln running rollout(s) would wait.</source>
        <translation>
            <numerusform>実行中の %Ln 件のロールアウトは待機します。</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep watching the fleet?</source>
        <translation>監視を続けますか?</translation>
    </message>
    <message>
        <source>The service runs inside this console.</source>
        <translation>サービスはこのコンソール内で動作しています。</translation>
    </message>
    <message numerus="yes">
        <source>If it stops, %Ln device(s) are not watched and no alarm is sent.</source>
        <translation>
            <numerusform>停止すると %Ln 台のデバイスは監視されず、アラームも送信されません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the service</source>
        <translation>サービスを停止</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Leave it running</source>
        <translation>動作させたままにする</translation>
    </message>
    <message>
        <source>If you leave it running, it goes on in the background until this machine shuts down or you run “meshdeck-cli stop”. The next console connects to it.</source>
        <translation>動作させたままにすると、このマシンを停止するか「meshdeck-cli stop」を実行するまでバックグラウンドで動作します。次に開くコンソールはそれに接続します。</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Setting · %1</source>
        <translation>設定 · %1</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>テーマ</translation>
    </message>
    <message>
        <source>This console</source>
        <translation>このコンソール</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Device · %1</source>
        <translation>デバイス · %1</translation>
    </message>
    <message>
        <source>Nothing has arrived yet. Check that the border router has a route to this machine, and that no firewall holds back UDP to %1.</source>
        <translation>まだ何も届いていません。ボーダールーターからこのマシンへの経路があること、%1 宛ての UDP をファイアウォールが止めていないことを確認してください。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) have arrived.</source>
        <translation>
            <numerusform>%Ln 件のデータグラムが届きました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are refused because they are not in the inventory. Admit them below.</source>
        <translation>
            <numerusform>%Ln 台のデバイスは台帳にないため拒否されています。下で承認してください。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) have been answered, and have not reported yet. If that lasts, they hold another key, their clock is wrong, or the answer does not reach them.</source>
        <translation>
            <numerusform>%Ln 台のデバイスに応答しましたが、まだレポートがありません。続く場合は、鍵が違う、時計がずれている、または応答が届いていません。</numerusform>
        </translation>
    </message>
    <message>
        <source>A request was not for CSMP&apos;s /r or /c. If devices put a path in front, set “Base path”. The last: %1</source>
        <translation>CSMP の /r でも /c でもない要求がありました。デバイスがパスを前に付ける場合は「ベースパス」を設定してください。最後の要求: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) could not be read. The last: %1</source>
        <translation>
            <numerusform>%Ln 件のデータグラムを読めませんでした。最後のもの: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln report(s) came with another manager&apos;s session. Their devices are told to register.</source>
        <translation>
            <numerusform>%Ln 件のレポートは別のマネージャーのセッションでした。そのデバイスには登録を求めます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) could not be sent. This machine may have no route back into the mesh.</source>
        <translation>
            <numerusform>%Ln 件の応答を送信できませんでした。このマシンからメッシュへの経路がない可能性があります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not an EID: it has %Ln hex digit(s), not 16.</source>
        <translation>
            <numerusform>「%1」は EID ではありません。16 桁ではなく %Ln 桁です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Began</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Live, going back %1</source>
        <translation>ライブ、過去 %1</translation>
    </message>
    <message>
        <source>Ended</source>
        <comment>before a time</comment>
        <translation>終了</translation>
    </message>
    <message>
        <source>A silence can name at most %1 devices. Write a filter that describes the selected ones, such as by their PAN, group or label.</source>
        <translation>通知停止で個別に指定できるデバイスは %1 台までです。PAN、グループ、ラベルなどで、選択したデバイスを表すフィルターを入力してください。</translation>
    </message>
    <message>
        <source>There is no token yet.</source>
        <translation>トークンはまだありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::api::Client</name>
    <message>
        <source>The connection to the service was lost.</source>
        <translation>サービスとの接続が切れました。</translation>
    </message>
    <message>
        <source>The service is not running.</source>
        <translation>サービスは動作していません。</translation>
    </message>
    <message>
        <source>The request is larger than %1 MiB.</source>
        <translation>要求が %1 MiB を超えています。</translation>
    </message>
    <message>
        <source>The service&apos;s reply cannot be read.</source>
        <translation>サービスの応答を解釈できません。</translation>
    </message>
    <message>
        <source>The service has not answered within %1. A change may still have been made.</source>
        <translation>サービスが %1 以内に応答しませんでした。変更は行われている可能性があります。</translation>
    </message>
</context>
<context>
    <name>meshdeck::api::Router</name>
    <message>
        <source>The reply is larger than %1 MiB. Ask for less.</source>
        <translation>応答が %1 MiB を超えています。要求を減らしてください。</translation>
    </message>
    <message>
        <source>The running service does not know %1. It may be an older version.</source>
        <translation>動作中のサービスは %1 に対応していません。古いバージョンの可能性があります。</translation>
    </message>
    <message>
        <source>The request cannot be read.</source>
        <translation>要求を解釈できません。</translation>
    </message>
    <message>
        <source>An idempotency key has at most %1 bytes.</source>
        <translation>冪等キーは %1 バイトまでです。</translation>
    </message>
</context>
<context>
    <name>meshdeck::console::Console</name>
    <message>
        <source>Sign in at %1</source>
        <translation>%1 にサインイン</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>サインイン</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>トークン</translation>
    </message>
    <message>
        <source>Empty if an authority has signed its certificate</source>
        <translation>認証局が証明書に署名している場合は空欄</translation>
    </message>
    <message>
        <source>This console is not signed in.</source>
        <translation>このコンソールはサインインしていません。</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>サインイン…</translation>
    </message>
    <message>
        <source>%1 The console keeps trying.</source>
        <translation>%1 コンソールは再試行を続けます。</translation>
    </message>
    <message>
        <source>The service has stopped. The console goes on when it is back; trying again runs it in this console.</source>
        <translation>サービスが停止しました。復帰すると続行します。再試行するとこのコンソール内でサービスを実行します。</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>証明書のフィンガープリント</translation>
    </message>
    <message>
        <source>The fleet is not being watched. %1</source>
        <translation>デバイスは監視されていません。%1</translation>
    </message>
    <message>
        <source>The service is moving to the background. This window closes when it runs there.</source>
        <translation>サービスをバックグラウンドに移しています。起動するとこのウィンドウは閉じます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ActivityCard</name>
    <message>
        <source>Registrations and reports</source>
        <translation>登録とレポート</translation>
    </message>
    <message>
        <source>5 min</source>
        <translation>5 分</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ArrivalsCard</name>
    <message>
        <source>What arrives</source>
        <translation>届いているもの</translation>
    </message>
    <message>
        <source>Show the packets</source>
        <translation>パケットを表示</translation>
    </message>
    <message>
        <source>The service is not listening, so nothing can arrive.</source>
        <translation>サービスは待ち受けていないため、何も届きません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::AvailabilityCard</name>
    <message>
        <source>Availability, last 7 days</source>
        <translation>稼働率 (過去 7 日間)</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>%1, %2 points</source>
        <translation>%1、%2 ポイント</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ChangesCard</name>
    <message>
        <source>Since you last looked</source>
        <translation>前回の確認以降</translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) opened</source>
        <translation>
            <numerusform>インシデント発生 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) ended</source>
        <translation>
            <numerusform>インシデント終了 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other alarm(s)</source>
        <translation>
            <numerusform>その他のアラーム %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln firmware change(s)</source>
        <translation>
            <numerusform>ファームウェア変更 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unplanned reboot(s)</source>
        <translation>
            <numerusform>予定外の再起動 %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln action(s) by operators</source>
        <translation>
            <numerusform>オペレーターの操作 %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>変化はありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ColourBox</name>
    <message>
        <source>Colour by</source>
        <translation>色分け</translation>
    </message>
    <message>
        <source>Colour: %1</source>
        <translation>色: %1</translation>
    </message>
    <message>
        <source>Availability, 7 days</source>
        <translation>稼働率（7 日間）</translation>
    </message>
    <message>
        <source>Another field or a property…</source>
        <translation>他のフィールドやプロパティ…</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>ウェーブ</translation>
    </message>
    <message>
        <source>Colour by a field</source>
        <translation>フィールドで色分け</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色分け</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>As in a filter, such as prop.feeder</source>
        <translation>フィルターと同じ形式（例: prop.feeder）</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CommandPalette</name>
    <message>
        <source>Find anything</source>
        <translation>何でも検索</translation>
    </message>
    <message>
        <source>A page, action, device, PAN or setting</source>
        <translation>ページ、操作、デバイス、PAN、設定</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>↑ and ↓ choose, Enter opens, Esc closes.</source>
        <translation>↑ ↓ で選択、Enter で開く、Esc で閉じる。</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものはありません。</translation>
    </message>
    <message numerus="yes">
        <source>List all %Ln device(s) that match</source>
        <translation>
            <numerusform>一致する %Ln 台をすべて表示</numerusform>
        </translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CompressionPage</name>
    <message>
        <source>Compression</source>
        <translation>圧縮</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>ワークベンチ</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>削減量</translation>
    </message>
    <message>
        <source>Learn rules…</source>
        <translation>ルールを学習…</translation>
    </message>
    <message>
        <source>Import a rule file…</source>
        <translation>ルールファイルをインポート…</translation>
    </message>
    <message>
        <source>Write them…</source>
        <translation>自分で書く…</translation>
    </message>
    <message>
        <source>Every byte is airtime</source>
        <translation>1 バイトごとに通信時間がかかります</translation>
    </message>
    <message>
        <source>With SCHC, a device and the service share rules, and send only what those do not already say. Meshdeck learns such rules from your traffic, and reads OpenSCHC&apos;s and RFC 9363&apos;s files.</source>
        <translation>SCHC ではデバイスとサービスがルールを共有し、ルールにない情報だけを送ります。Meshdeck はトラフィックからルールを学習でき、OpenSCHC と RFC 9363 のファイルも読み込めます。</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>割り当て…</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>ルールセット</translation>
    </message>
    <message>
        <source>Sets</source>
        <translation>セット</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>新規…</translation>
    </message>
    <message>
        <source>Export for OpenSCHC…</source>
        <translation>OpenSCHC 用にエクスポート…</translation>
    </message>
    <message>
        <source>Export by RFC 9363…</source>
        <translation>RFC 9363 形式でエクスポート…</translation>
    </message>
    <message>
        <source>Export the rules</source>
        <translation>ルールをエクスポート</translation>
    </message>
    <message>
        <source>Remove this set…</source>
        <translation>このセットを削除…</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>対象: %1。</translation>
    </message>
    <message>
        <source>Not saved.</source>
        <translation>未保存。</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>名前が必要です。</translation>
    </message>
    <message>
        <source>There is already a set “%1”.</source>
        <translation>セット「%1」は既にあります。</translation>
    </message>
    <message>
        <source>New rule set</source>
        <translation>新しいルールセット</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Import a rule file</source>
        <translation>ルールファイルのインポート</translation>
    </message>
    <message>
        <source>Remove the rule set %1?</source>
        <translation>ルールセット %1 を削除しますか？</translation>
    </message>
    <message>
        <source>Unless you have exported them, its rules are gone.</source>
        <translation>エクスポートしていないルールは失われます。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>学習済み</translation>
    </message>
    <message>
        <source>Rule files (*.json *.xml);;All files (*)</source>
        <translation>ルールファイル (*.json *.xml);;すべてのファイル (*)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ConnectCard</name>
    <message>
        <source>Put these in your devices</source>
        <translation>デバイスに設定する情報</translation>
    </message>
    <message>
        <source>Address of the service</source>
        <translation>サービスのアドレス</translation>
    </message>
    <message>
        <source>The service is not listening</source>
        <translation>サービスは待ち受けていません</translation>
    </message>
    <message>
        <source>The NMS address. Choose one that the mesh can reach.</source>
        <translation>NMS のアドレス。メッシュから届くものを選んでください。</translation>
    </message>
    <message>
        <source>Copy the address</source>
        <translation>アドレスをコピー</translation>
    </message>
    <message>
        <source>The public key, with which they check the service&apos;s signatures.</source>
        <translation>サービスの署名を検証するための公開鍵。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DashboardsPage</name>
    <message>
        <source>Dashboards</source>
        <translation>ダッシュボード</translation>
    </message>
    <message>
        <source>Add a panel…</source>
        <translation>パネルを追加…</translation>
    </message>
    <message>
        <source>This dashboard is empty</source>
        <translation>このダッシュボードは空です</translation>
    </message>
    <message>
        <source>Add a panel, or pin a chart of another page with the pin above it.</source>
        <translation>パネルを追加するか、他のページのグラフを上のピンでピン留めします。</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>ダッシュボード</translation>
    </message>
    <message>
        <source>Wall screen</source>
        <translation>壁面表示</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>New dashboard…</source>
        <translation>新しいダッシュボード…</translation>
    </message>
    <message>
        <source>New dashboard</source>
        <translation>新しいダッシュボード</translation>
    </message>
    <message>
        <source>Make a copy…</source>
        <translation>コピーを作成…</translation>
    </message>
    <message>
        <source>Copy the dashboard</source>
        <translation>ダッシュボードのコピー</translation>
    </message>
    <message>
        <source>Always open with this span</source>
        <translation>常にこの期間で開く</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>インポート…</translation>
    </message>
    <message>
        <source>Fields…</source>
        <translation>フィールド…</translation>
    </message>
    <message>
        <source>Delete or reset…</source>
        <translation>削除またはリセット…</translation>
    </message>
    <message>
        <source>Remove the panel “%1”?</source>
        <translation>パネル「%1」を削除しますか?</translation>
    </message>
    <message>
        <source>It goes from this dashboard in every console. Its data stays.</source>
        <translation>すべてのコンソールでこのダッシュボードから消えます。データは残ります。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>There is a dashboard of that name already.</source>
        <translation>同じ名前のダッシュボードがすでにあります。</translation>
    </message>
    <message>
        <source>Import a dashboard</source>
        <translation>ダッシュボードのインポート</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Export the dashboard</source>
        <translation>ダッシュボードのエクスポート</translation>
    </message>
    <message>
        <source>Delete the dashboard %1?</source>
        <translation>ダッシュボード %1 を削除しますか?</translation>
    </message>
    <message>
        <source>It goes from every console. One that comes with Meshdeck goes back to how it came.</source>
        <translation>すべてのコンソールから消えます。付属のものは初期状態に戻ります。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DatagramCard</name>
    <message>
        <source>Datagrams since start</source>
        <translation>起動後のデータグラム</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>Read from the socket</source>
        <translation>ソケットから読み取った数</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Answers and requests</source>
        <translation>応答と要求</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>Registrations of devices that are not in the inventory</source>
        <translation>台帳にないデバイスの登録</translation>
    </message>
    <message>
        <source>Repeated</source>
        <translation>重複</translation>
    </message>
    <message>
        <source>Copies of a datagram already received</source>
        <translation>受信済みデータグラムの複製</translation>
    </message>
    <message>
        <source>No session</source>
        <translation>セッションなし</translation>
    </message>
    <message>
        <source>Reports under a SessionID that no device has</source>
        <translation>どのデバイスのものでもない SessionID のレポート</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>不正形式</translation>
    </message>
    <message>
        <source>Not valid CoAP or CSMP</source>
        <translation>正しい CoAP または CSMP ではないもの</translation>
    </message>
    <message>
        <source>Dropped unread because the service was overloaded</source>
        <translation>過負荷のため読まずに破棄したもの</translation>
    </message>
    <message>
        <source>Unsent</source>
        <translation>未送信</translation>
    </message>
    <message>
        <source>Turned down by the operating system, for example for want of a route</source>
        <translation>経路がないなどの理由で OS に拒否されたもの</translation>
    </message>
    <message>
        <source>Dropped (overload)</source>
        <translation>破棄（過負荷）</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceActions</name>
    <message>
        <source>Ping…</source>
        <translation>Ping…</translation>
    </message>
    <message>
        <source>Trace the route</source>
        <translation>経路をたどる</translation>
    </message>
    <message>
        <source>Show in the directory</source>
        <translation>ディレクトリで表示</translation>
    </message>
    <message>
        <source>Observe a resource…</source>
        <translation>リソースを観測…</translation>
    </message>
    <message>
        <source>Show traffic</source>
        <translation>トラフィックを表示</translation>
    </message>
    <message>
        <source>Show events</source>
        <translation>イベントを表示</translation>
    </message>
    <message>
        <source>Read or write TLVs…</source>
        <translation>TLV の読み書き…</translation>
    </message>
    <message>
        <source>Compare history…</source>
        <translation>履歴を比較…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>ラベル…</translation>
    </message>
    <message>
        <source>Configuration group…</source>
        <translation>構成グループ…</translation>
    </message>
    <message>
        <source>Compression rules…</source>
        <translation>圧縮ルール…</translation>
    </message>
    <message>
        <source>Reboot…</source>
        <translation>再起動…</translation>
    </message>
    <message numerus="yes">
        <source>Reboot %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln 台を再起動しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Redirect to another NMS…</source>
        <translation>別の NMS へリダイレクト…</translation>
    </message>
    <message>
        <source>Retire…</source>
        <translation>廃止…</translation>
    </message>
    <message>
        <source>Bring back from retirement…</source>
        <translation>廃止から戻す…</translation>
    </message>
    <message numerus="yes">
        <source>Ping %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台に ping</numerusform>
        </translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Have them ping</source>
        <translation>ping の宛先</translation>
    </message>
    <message>
        <source>An IP address; or empty to time them from here</source>
        <translation>IP アドレス（空欄ならここから測定）</translation>
    </message>
    <message numerus="yes">
        <source>Redirect %Ln device(s) to another NMS</source>
        <translation>
            <numerusform>%Ln 台を別の NMS へリダイレクト</numerusform>
        </translation>
    </message>
    <message>
        <source>Redirect</source>
        <translation>リダイレクト</translation>
    </message>
    <message>
        <source>Its URL</source>
        <translation>その URL</translation>
    </message>
    <message>
        <source>Only at their next registration</source>
        <translation>次回の登録時に行う</translation>
    </message>
    <message>
        <source>This service loses them, and only the other can send them back.</source>
        <translation>このサービスの管理から外れ、戻せるのは相手側だけです。</translation>
    </message>
    <message numerus="yes">
        <source>History of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台の履歴</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Labels of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台のラベル</numerusform>
        </translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Separated by commas</source>
        <translation>カンマ区切り</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message numerus="yes">
        <source>Configuration group of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台の構成グループ</numerusform>
        </translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>割り当て</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Each gets the group&apos;s settings when it next reports.</source>
        <translation>各デバイスは次回のレポート時にグループの設定を受け取ります。</translation>
    </message>
    <message>
        <source>None (evict)</source>
        <translation>なし（除外）</translation>
    </message>
    <message numerus="yes">
        <source>Retire %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台を廃止</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Bring back %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台を戻す</numerusform>
        </translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>廃止</translation>
    </message>
    <message>
        <source>Bring back</source>
        <translation>戻す</translation>
    </message>
    <message>
        <source>A retired device keeps its record and history, raises no alarms, and is refused if it registers.</source>
        <translation>廃止したデバイスは記録と履歴が残り、アラームを出さず、登録は拒否されます。</translation>
    </message>
    <message>
        <source>Those that are retired may register again.</source>
        <translation>廃止済みのデバイスが再び登録できるようになります。</translation>
    </message>
    <message>
        <source>Push the group&apos;s configuration</source>
        <translation>グループの設定を送信</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>地図で表示</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>Configure</source>
        <translation>構成</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>管理</translation>
    </message>
    <message>
        <source>Commands wait a day for unreachable devices</source>
        <translation>到達できないデバイスをコマンドが 1 日待つ</translation>
    </message>
    <message>
        <source>Read the present values</source>
        <translation>現在の値を読み取る</translation>
    </message>
    <message>
        <source>Measure loss and delay…</source>
        <translation>損失と遅延を測定…</translation>
    </message>
    <message>
        <source>Update firmware…</source>
        <translation>ファームウェアを更新…</translation>
    </message>
    <message>
        <source>A device is silent until it has joined the mesh again, which can take many minutes.</source>
        <translation>デバイスはメッシュに再参加するまで応答しません。数十分かかることもあります。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceDialog</name>
    <message>
        <source>Edit device</source>
        <translation>デバイスの編集</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>デバイスを追加</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>16 hex digits, with or without : or -</source>
        <translation>16 進 16 桁（: や - は任意）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Optional, separated by commas</source>
        <translation>任意（カンマ区切り）</translation>
    </message>
    <message>
        <source>Empty deletes it</source>
        <translation>空にすると削除します</translation>
    </message>
    <message>
        <source>New property</source>
        <translation>新しいプロパティ</translation>
    </message>
    <message>
        <source>Such as address=12 Mill Lane</source>
        <translation>例: address=本町 1-2-3</translation>
    </message>
    <message>
        <source>Write a new property as its name, an equals sign and its value.</source>
        <translation>新しいプロパティは、名前、等号、値の順に入力してください。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceMover</name>
    <message>
        <source>Undo the move</source>
        <translation>移動を元に戻す</translation>
    </message>
    <message>
        <source>%1 was moved by %2.</source>
        <translation>%1 を %2 移動しました。</translation>
    </message>
    <message>
        <source>%1 has a position now.</source>
        <translation>%1 に位置を設定しました。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicePane</name>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>From</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>登録</translation>
    </message>
    <message>
        <source>TLVs</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>Asking the device…</source>
        <translation>デバイスに問い合わせ中…</translation>
    </message>
    <message>
        <source>Answered in %1 ms</source>
        <translation>%1 ms で応答</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceTableView</name>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicesPage</name>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation>行をコピー</translation>
    </message>
    <message>
        <source>Copy EIDs</source>
        <translation>EID をコピー</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>メッシュで表示</translation>
    </message>
    <message>
        <source>Remove from the inventory…</source>
        <translation>台帳から削除…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>インポート…</translation>
    </message>
    <message>
        <source>Import devices</source>
        <translation>デバイスのインポート</translation>
    </message>
    <message>
        <source>Export this view…</source>
        <translation>このビューをエクスポート…</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台をエクスポート</numerusform>
        </translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>デバイスを接続する</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>フィルターを消去</translation>
    </message>
    <message>
        <source>No devices yet</source>
        <translation>デバイスはまだありません</translation>
    </message>
    <message>
        <source>No device matches</source>
        <translation>一致するデバイスはありません</translation>
    </message>
    <message>
        <source>The list fills as soon as one does.</source>
        <translation>一致するものが現れるとすぐに表示されます。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 selected · %2</source>
        <translation>%1 台選択 · %2</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>Commands that wait, and those that are done</source>
        <translation>待機中と完了済みのコマンド</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Search the inventory&apos;s addresses</source>
        <translation>台帳の住所を検索</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Make a column of any value that devices report</source>
        <translation>デバイスが報告する任意の値を列にします</translation>
    </message>
    <message>
        <source>Inventories (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;All files (*)</source>
        <translation>インベントリ (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Devices appear here when you admit them, add them by hand, or drop an inventory file on this page.</source>
        <translation>デバイスは、許可するか、手動で追加するか、このページにインベントリファイルをドロップすると表示されます。</translation>
    </message>
    <message>
        <source>Read the present values</source>
        <translation>現在の値を読み取る</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>追加…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>通知を停止…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Dialog</name>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DirectoryPage</name>
    <message>
        <source>Directory</source>
        <translation>ディレクトリ</translation>
    </message>
    <message>
        <source>Search the directory: words, or filters such as rt=temp*</source>
        <translation>ディレクトリを検索: 語句、または rt=temp* などのフィルター</translation>
    </message>
    <message>
        <source>Remove upstream</source>
        <translation>上流を削除</translation>
    </message>
    <message>
        <source>Add upstream…</source>
        <translation>上流を追加…</translation>
    </message>
    <message>
        <source>Open the settings</source>
        <translation>設定を開く</translation>
    </message>
    <message>
        <source>What does the fleet offer?</source>
        <translation>デバイス群は何を提供していますか？</translation>
    </message>
    <message>
        <source>Devices list their resources here when they register at /rd on the CoAP endpoint, whose address is in the settings. Or add another directory as an upstream.</source>
        <translation>デバイスが CoAP エンドポイント（アドレスは設定にあります）の /rd に登録すると、リソースがここに並びます。別のディレクトリを上流として追加することもできます。</translation>
    </message>
    <message>
        <source>No endpoint matches.</source>
        <translation>一致するエンドポイントはありません。</translation>
    </message>
    <message>
        <source>There are more. Narrow the search.</source>
        <translation>まだあります。検索を絞り込んでください。</translation>
    </message>
    <message>
        <source>Add an upstream directory</source>
        <translation>上流ディレクトリの追加</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Base URI</source>
        <translation>ベース URI</translation>
    </message>
    <message>
        <source>A copy, which answers lookups itself</source>
        <translation>検索に自分で応答するコピー</translation>
    </message>
    <message>
        <source>A cache of the lookups that it forwards</source>
        <translation>転送した検索のキャッシュ</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保持するもの</translation>
    </message>
    <message>
        <source>Only copy</source>
        <translation>複製の範囲</translation>
    </message>
    <message>
        <source>Everything; or such as d=building-7, with other lookups forwarded</source>
        <translation>すべて、または d=building-7 など（他の検索は転送）</translation>
    </message>
    <message>
        <source>Stop replicating %1?</source>
        <translation>%1 の複製をやめますか？</translation>
    </message>
    <message numerus="yes">
        <source>Lookups here lose its %Ln endpoint(s).</source>
        <translation>
            <numerusform>その %Ln 個のエンドポイントはここでの検索に出なくなります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EndpointTree</name>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>About</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>有効期間</translation>
    </message>
    <message>
        <source>Registered</source>
        <translation>登録先</translation>
    </message>
    <message>
        <source>Sectors, endpoints and resources</source>
        <translation>セクター、エンドポイント、リソース</translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>エンドポイント %Ln 個</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EntryTable</name>
    <message>
        <source>The rule&apos;s fields</source>
        <translation>ルールのフィールド</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EventsPage</name>
    <message>
        <source>Events</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状況</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>実行者</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation>すべての種類</translation>
    </message>
    <message>
        <source>Text, EID or user</source>
        <translation>本文、EID、ユーザー</translation>
    </message>
    <message>
        <source>Unacknowledged</source>
        <translation>未確認</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>確認済みにする</translation>
    </message>
    <message>
        <source>Show the devices</source>
        <translation>デバイスを表示</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>メッシュで表示</translation>
    </message>
    <message>
        <source>Show the path</source>
        <translation>経路を表示</translation>
    </message>
    <message>
        <source>Open alarms</source>
        <translation>発生中のアラーム</translation>
    </message>
    <message>
        <source>All events</source>
        <translation>すべてのイベント</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>監査ログ</translation>
    </message>
    <message>
        <source>Thresholds…</source>
        <translation>しきい値…</translation>
    </message>
    <message>
        <source>Notify on the desktop</source>
        <translation>デスクトップに通知</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものはありません。</translation>
    </message>
    <message>
        <source>No alarm is open. Outages and thresholds raise them.</source>
        <translation>発生中のアラームはありません。障害やしきい値によって発生します。</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>まだ何も起きていません。</translation>
    </message>
    <message>
        <source>Show the rollout</source>
        <translation>ロールアウトを表示</translation>
    </message>
    <message>
        <source>From, such as -2d</source>
        <translation>開始 (例: -2d)</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>新しい順</translation>
    </message>
    <message>
        <source>Oldest first</source>
        <translation>古い順</translation>
    </message>
    <message>
        <source>Show the incident</source>
        <translation>インシデントを表示</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>次のページ</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>最初のページ</translation>
    </message>
    <message>
        <source>Notifications…</source>
        <translation>通知…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>From</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>並び順</translation>
    </message>
    <message>
        <source>Export the first %1 events</source>
        <translation>最初の %1 件のイベントをエクスポート</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>イベントをエクスポート</translation>
    </message>
    <message numerus="yes">
        <source>Only of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台のデバイスのみ</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FactView</name>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FirmwarePage</name>
    <message>
        <source>Firmware</source>
        <translation>ファームウェア</translation>
    </message>
    <message>
        <source>Rollouts</source>
        <translation>ロールアウト</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>イメージ</translation>
    </message>
    <message>
        <source>Wrap a binary…</source>
        <translation>バイナリにヘッダーを付ける…</translation>
    </message>
    <message>
        <source>Add image…</source>
        <translation>イメージを追加…</translation>
    </message>
    <message>
        <source>New rollout…</source>
        <translation>新しいロールアウト…</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>カレンダー</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Plan a rollout…</source>
        <translation>ロールアウトを計画…</translation>
    </message>
    <message>
        <source>No rollouts yet</source>
        <translation>ロールアウトはまだありません</translation>
    </message>
    <message>
        <source>A rollout sends an image to devices, and activates it in waves behind a canary.</source>
        <translation>ロールアウトはイメージをデバイスに送り、カナリアに続いてウェーブごとに有効化します。</translation>
    </message>
    <message>
        <source>No images yet</source>
        <translation>イメージはまだありません</translation>
    </message>
    <message>
        <source>Drop image files here.</source>
        <translation>ここにイメージファイルをドロップしてください。</translation>
    </message>
    <message>
        <source>Delete the image…</source>
        <translation>イメージを削除…</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>イメージ</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>ヘッダー</translation>
    </message>
    <message>
        <source>Delete image %1 for %2?</source>
        <translation>%2 用のイメージ %1 を削除しますか？</translation>
    </message>
    <message>
        <source>Devices can then only be rolled back to it if they still hold it.</source>
        <translation>以後は、まだ保持しているデバイスしかこのイメージに戻せません。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Device profiles…</source>
        <translation>デバイスプロファイル…</translation>
    </message>
    <message>
        <source>Saved plans</source>
        <translation>保存した計画</translation>
    </message>
    <message>
        <source>Give the calendar the whole page</source>
        <translation>カレンダーをページ全体に表示</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FirstStart</name>
    <message>
        <source>Connect my devices</source>
        <translation>デバイスを接続する</translation>
    </message>
    <message>
        <source>Try the demo fleet</source>
        <translation>デモを試す</translation>
    </message>
    <message>
        <source>Welcome to Meshdeck</source>
        <translation>Meshdeck へようこそ</translation>
    </message>
    <message>
        <source>The console for meters, street lights and sensors that speak CSMP.</source>
        <translation>CSMP を話すメーター、街路灯、センサーのためのコンソール。</translation>
    </message>
    <message>
        <source>Your own devices</source>
        <translation>自分のデバイス</translation>
    </message>
    <message>
        <source>Have a look first</source>
        <translation>まず見てみる</translation>
    </message>
    <message>
        <source>Watch 2,000 simulated devices register and report. They are kept apart from your own data.</source>
        <translation>2,000 台の模擬デバイスが登録し、レポートする様子を見られます。実データとは分けて保存されます。</translation>
    </message>
    <message>
        <source>Connect your devices</source>
        <translation>デバイスを接続する</translation>
    </message>
    <message>
        <source>Get the address and public key to put in them, import your list of them, and watch the first one arrive.</source>
        <translation>デバイスに設定するアドレスと公開鍵を取得し、一覧を取り込み、最初の 1 台が届くのを確認します。</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>ファイルを取り込む…</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>デバイスを追加…</translation>
    </message>
    <message>
        <source>List the devices that you expect</source>
        <translation>予定のデバイスを登録する</translation>
    </message>
    <message>
        <source>Only devices in the inventory may register. A CSV, xlsx or GeoJSON file with their EIDs admits them all. You can also admit each one when it asks.</source>
        <translation>登録できるのは台帳にあるデバイスだけです。EID を記した CSV、xlsx、GeoJSON ファイルで一括承認できます。要求が来たときに 1 台ずつ承認することもできます。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>Step 1</source>
        <translation>手順 1</translation>
    </message>
    <message>
        <source>Step 2</source>
        <translation>手順 2</translation>
    </message>
    <message>
        <source>Step 3</source>
        <translation>手順 3</translation>
    </message>
    <message>
        <source>The overview takes this place once the first one is Up.</source>
        <translation>最初の 1 台が稼働すると、ここに概要が表示されます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FlowList</name>
    <message>
        <source>Flows</source>
        <translation>フロー</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FlowPane</name>
    <message>
        <source>Charts</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>パケット</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>10 minutes</source>
        <translation>10 分</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Since it began</source>
        <translation>開始以降</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FocusPanel</name>
    <message>
        <source>Replay</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>ロールアウト %1</translation>
    </message>
    <message>
        <source>Incident %1</source>
        <translation>インシデント %1</translation>
    </message>
    <message>
        <source>No device of this incident has a position.</source>
        <translation>このインシデントには位置のあるデバイスがありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::GroupsPage</name>
    <message>
        <source>Groups</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>削除…</translation>
    </message>
    <message>
        <source>New group…</source>
        <translation>新しいグループ…</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>構成</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>設定に従う</translation>
    </message>
    <message>
        <source>Left as it is</source>
        <translation>変更しない</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Report every</source>
        <translation>レポート間隔</translation>
    </message>
    <message>
        <source>Such as 15m.</source>
        <translation>例: 15m。</translation>
    </message>
    <message>
        <source>Report TLVs</source>
        <translation>レポートの TLV</translation>
    </message>
    <message>
        <source>Heartbeat every</source>
        <translation>ハートビート間隔</translation>
    </message>
    <message>
        <source>Such as 5m, or off.</source>
        <translation>例: 5m、または off。</translation>
    </message>
    <message>
        <source>Heartbeat TLVs</source>
        <translation>ハートビートの TLV</translation>
    </message>
    <message>
        <source>The first wait between attempts, such as 5m.</source>
        <translation>試行間の最初の待ち時間（例: 5m）。</translation>
    </message>
    <message>
        <source>The longest, such as 1h.</source>
        <translation>最長の待ち時間（例: 1h）。</translation>
    </message>
    <message>
        <source>RPL&apos;s timer for announcing a route.</source>
        <translation>経路を広告する RPL のタイマー。</translation>
    </message>
    <message>
        <source>RPL&apos;s timer for telling the root.</source>
        <translation>ルートに通知する RPL のタイマー。</translation>
    </message>
    <message>
        <source>Vendor TLVs</source>
        <translation>ベンダー TLV</translation>
    </message>
    <message>
        <source>Such as e5771.1=0801, with the value in hex</source>
        <translation>例: e5771.1=0801（値は 16 進）</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>New configuration group</source>
        <translation>新しい構成グループ</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Put devices in it from their menu on the Devices page, or with an import.</source>
        <translation>デバイスページのメニューかインポートで、デバイスを入れてください。</translation>
    </message>
    <message>
        <source>Saved. Devices get it as they report.</source>
        <translation>保存しました。デバイスはレポート時に受け取ります。</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Unicast</source>
        <translation>ユニキャスト</translation>
    </message>
    <message>
        <source>Multicast first, then unicast for the rest</source>
        <translation>先にマルチキャスト、残りはユニキャスト</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Remove the group %1?</source>
        <translation>グループ %1 を削除しますか？</translation>
    </message>
    <message numerus="yes">
        <source>The default group takes over %Ln device(s).</source>
        <translation>
            <numerusform>%Ln 台は既定のグループに移ります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Out of sync</source>
        <translation>未同期</translation>
    </message>
    <message>
        <source>Push configuration…</source>
        <translation>設定を送信…</translation>
    </message>
    <message>
        <source>%1 out of sync, %2 by refusing</source>
        <translation>未同期 %1 台（うち拒否 %2）</translation>
    </message>
    <message>
        <source>%1 out of sync</source>
        <translation>未同期 %1 台</translation>
    </message>
    <message numerus="yes">
        <source>Push the configuration to %Ln device(s) now</source>
        <translation>
            <numerusform>%Ln 台に今すぐ設定を送信</numerusform>
        </translation>
    </message>
    <message>
        <source>First registration wait</source>
        <translation>登録の最初の待ち時間</translation>
    </message>
    <message>
        <source>Longest registration wait</source>
        <translation>登録の最長の待ち時間</translation>
    </message>
    <message>
        <source>Minimum DIO interval</source>
        <translation>DIO の最小間隔</translation>
    </message>
    <message>
        <source>Maximum DIO interval</source>
        <translation>DIO の最大間隔</translation>
    </message>
    <message>
        <source>Minimum DAO interval</source>
        <translation>DAO の最小間隔</translation>
    </message>
    <message>
        <source>Maximum DAO interval</source>
        <translation>DAO の最大間隔</translation>
    </message>
    <message>
        <source>Discard the changes to %1?</source>
        <translation>%1 への変更を破棄しますか?</translation>
    </message>
    <message>
        <source>They have not been saved. Cancel goes back to them.</source>
        <translation>変更は保存されていません。キャンセルすると編集に戻ります。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message numerus="yes">
        <source>Change the timers or vendor TLVs of %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln 台のデバイスのタイマーまたはベンダー TLV を変更しますか?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each gets the new values when it next reports. A wrong value can cut it off, with the devices behind it.</source>
        <translation>各デバイスは次のレポート時に新しい値を受け取ります。誤った値はそのデバイスと先のデバイスを切断するおそれがあります。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HealthView</name>
    <message>
        <source>Devices that were compared: %1 updated, and %2 others.</source>
        <translation>比較したデバイス: 更新済み %1 台、その他 %2 台。</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Compared over their last day: %1 devices with this version, and %2 like ones with others.</source>
        <translation>直近 1 日で比較: このバージョン %1 台、他のバージョンの同種 %2 台。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HeatMap</name>
    <message>
        <source>Blocks that each device holds</source>
        <translation>各デバイスが持つブロック</translation>
    </message>
    <message>
        <source>%1 · %2 · %3 of %4 blocks</source>
        <translation>%1 · %2 · %3 / %4 ブロック</translation>
    </message>
    <message>
        <source>%1 of the %2 devices, top to bottom, by %3 blocks</source>
        <translation>縦は %2 台中 %1 台、横は %3 ブロック</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s), top to bottom, by %1 blocks</source>
        <translation>
            <numerusform>縦は %Ln 台、横は %1 ブロック</numerusform>
        </translation>
    </message>
    <message>
        <source>Blocks are shown while a rollout runs.</source>
        <translation>ブロックはロールアウトの実行中に表示されます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HexView</name>
    <message>
        <source>The packet&apos;s bytes</source>
        <translation>パケットのバイト列</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistogramView</name>
    <message>
        <source>Histogram</source>
        <translation>ヒストグラム</translation>
    </message>
    <message>
        <source>Median %1</source>
        <translation>中央値 %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 to below %2: %Ln device(s)</source>
        <translation>
            <numerusform>%1 以上 %2 未満: %Ln 台</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistoryPanel</name>
    <message>
        <source>What to chart</source>
        <translation>グラフにする項目</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImageIntake</name>
    <message>
        <source>Add firmware images</source>
        <translation>ファームウェアイメージの追加</translation>
    </message>
    <message>
        <source>Wrap a raw binary in a header</source>
        <translation>生のバイナリにヘッダーを付ける</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>バイナリ</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Such as 6.9.99</source>
        <translation>例: 6.9.99</translation>
    </message>
    <message>
        <source>Hardware ID</source>
        <translation>ハードウェア ID</translation>
    </message>
    <message>
        <source>As the devices report it</source>
        <translation>デバイスが報告するとおりに</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>This and the rest are optional</source>
        <translation>これ以降は任意</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>ビルド日</translation>
    </message>
    <message>
        <source>Up to 16 characters</source>
        <translation>16 文字まで</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>ブランチ</translation>
    </message>
    <message>
        <source>Up to 32 characters</source>
        <translation>32 文字まで</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>コミット</translation>
    </message>
    <message>
        <source>Up to 8 characters</source>
        <translation>8 文字まで</translation>
    </message>
    <message>
        <source>Sub-hardware ID</source>
        <translation>サブハードウェア ID</translation>
    </message>
    <message>
        <source>Kernel revision</source>
        <translation>カーネルリビジョン</translation>
    </message>
    <message>
        <source>Sub-kernel revision</source>
        <translation>サブカーネルリビジョン</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImageList</name>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>ハードウェア</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Runs on</source>
        <translation>稼働台数</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>追加日時</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>イメージ</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>読み込み中…</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Why it is rejected</source>
        <translation>拒否の理由</translation>
    </message>
    <message>
        <source>Skip the bad rows</source>
        <translation>不正な行をスキップ</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 のインポート</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>タブ</translation>
    </message>
    <message>
        <source>%1, separated by %2, without a header.</source>
        <translation>%1、区切りは %2、見出しなし。</translation>
    </message>
    <message>
        <source>%1, separated by %2, with the header in row %3.</source>
        <translation>%1、区切りは %2、見出しは %3 行目。</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>プロパティ</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>デバイス種別</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>機能</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>緯度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>経度</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>廃止</translation>
    </message>
    <message>
        <source>Checking every row…</source>
        <translation>全行を検査中…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln bad row(s). Nothing is imported unless you skip bad rows.</source>
        <translation>
            <numerusform>不正な行が %Ln 行あります。スキップしない限り何もインポートされません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台をインポート</numerusform>
        </translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>インポート中…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>%1 added, %2 updated, %3 unchanged, %4 skipped.</source>
        <translation>追加 %1、更新 %2、変更なし %3、スキップ %4。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>GeoJSON, with a row for each feature.</source>
        <translation>GeoJSON（地物ごとに 1 行）。</translation>
    </message>
    <message>
        <source>Several sheets of this workbook hold EIDs. Only the one that is chosen is imported.</source>
        <translation>このブックでは複数のシートに EID があります。選んだシートだけがインポートされます。</translation>
    </message>
    <message>
        <source>The sheet “%1” of a workbook.</source>
        <translation>ブックのシート「%1」。</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Show the devices</source>
        <translation>デバイスを表示</translation>
    </message>
    <message>
        <source>Every row is good.</source>
        <translation>すべての行が正常です。</translation>
    </message>
    <message>
        <source>All of these devices are new.</source>
        <translation>これらのデバイスはすべて新規です。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of these device(s) are already in the inventory, and get the values of these columns.</source>
        <translation>
            <numerusform>このうち %Ln 台はすでに台帳にあり、これらの列の値で更新されます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::IncidentPane</name>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>In this incident</source>
        <translation>このインシデントでの状態</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>実行者</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Its incidents</source>
        <translation>含まれるインシデント</translation>
    </message>
    <message>
        <source>Nobody has written a note yet.</source>
        <translation>メモはまだありません。</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>割り当て…</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>メモを追加…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>通知を停止…</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>メッシュ</translation>
    </message>
    <message>
        <source>Crew sheet…</source>
        <translation>作業票…</translation>
    </message>
    <message>
        <source>The device to visit</source>
        <translation>訪問するデバイス</translation>
    </message>
    <message>
        <source>The incident</source>
        <translation>インシデント</translation>
    </message>
    <message>
        <source>No power</source>
        <translation>停電</translation>
    </message>
    <message>
        <source>Assign incident %1</source>
        <translation>インシデント %1 の割り当て</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>割り当て</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>A person or a crew; empty for nobody</source>
        <translation>担当者または班。空欄なら担当なし</translation>
    </message>
    <message>
        <source>A note on incident %1</source>
        <translation>インシデント %1 のメモ</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Save the crew sheet</source>
        <translation>作業票を保存</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>地図で表示</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::IncidentsPage</name>
    <message>
        <source>Incidents</source>
        <translation>インシデント</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Leave the storm</source>
        <translation>ストームから戻る</translation>
    </message>
    <message>
        <source>Open now</source>
        <translation>未解決</translation>
    </message>
    <message>
        <source>Silences…</source>
        <translation>通知停止…</translation>
    </message>
    <message>
        <source>There has been no incident yet.</source>
        <translation>インシデントはまだありません。</translation>
    </message>
    <message>
        <source>No incident is open. One opens when a device goes Down or loses its power.</source>
        <translation>未解決のインシデントはありません。デバイスが停止または停電すると発生します。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::JobDialog</name>
    <message>
        <source>Outcome</source>
        <translation>成否</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Only failures</source>
        <translation>失敗のみ</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>残りを取り消す</translation>
    </message>
    <message>
        <source>%1. The first 500 are listed.</source>
        <translation>%1。最初の 500 件を表示しています。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::JobListDialog</name>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Show results</source>
        <translation>結果を表示</translation>
    </message>
    <message>
        <source>Cancel the rest</source>
        <translation>残りを取り消す</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>No command has been sent. Select devices, and choose one under Actions.</source>
        <translation>コマンドはまだ送信されていません。デバイスを選び、「操作」から選択してください。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::LearnDialog</name>
    <message>
        <source>Learn rules</source>
        <translation>ルールの学習</translation>
    </message>
    <message>
        <source>Save the rules</source>
        <translation>ルールを保存</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>キャプチャ</translation>
    </message>
    <message>
        <source>Empty for the live traffic</source>
        <translation>空欄ならライブのトラフィック</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>パケット</translation>
    </message>
    <message>
        <source>All; or such as device:EID</source>
        <translation>すべて、または device:EID など</translation>
    </message>
    <message>
        <source>Name of the set</source>
        <translation>セット名</translation>
    </message>
    <message>
        <source>The more kinds of message it has seen, the fewer are later sent uncompressed.</source>
        <translation>多くの種類のメッセージを見るほど、後で非圧縮になるものが減ります。</translation>
    </message>
    <message>
        <source>There is no CoAP message to learn from yet.</source>
        <translation>学習できる CoAP メッセージがまだありません。</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MainWindow</name>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Stale: as of %1</source>
        <translation>古いデータ: %1 時点</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>進む</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>何でも検索</translation>
    </message>
    <message>
        <source>Help for this page</source>
        <translation>このページのヘルプ</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>チュートリアル</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>用語集</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>About Meshdeck</source>
        <translation>Meshdeck について</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>ヘルプ</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapLegend</name>
    <message>
        <source>In view</source>
        <translation>表示範囲内</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapPage</name>
    <message>
        <source>Map</source>
        <translation>地図</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>エリア</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>背景地図</translation>
    </message>
    <message>
        <source>To the devices</source>
        <translation>デバイスへ</translation>
    </message>
    <message>
        <source>No positions yet</source>
        <translation>位置がまだありません</translation>
    </message>
    <message>
        <source>Devices appear here once you import an inventory with the columns lat and lng.</source>
        <translation>lat と lng の列があるインベントリをインポートすると、デバイスがここに表示されます。</translation>
    </message>
    <message>
        <source>Move it here</source>
        <translation>ここへ移動</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) on the map</source>
        <translation>
            <numerusform>地図上に %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 without a position</source>
        <translation>位置なし %1 台</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapSelection</name>
    <message>
        <source>The shape has %1 devices, and a selection at most %2. Save it as an area, and use that in a filter.</source>
        <translation>図形内のデバイスは %1 台ですが、選択できるのは %2 台までです。エリアとして保存し、フィルターで使ってください。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapSources</name>
    <message>
        <source>The town is simulated.</source>
        <translation>この町はシミュレーションです。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>地図</translation>
    </message>
    <message>
        <source>The arrow keys pan, + and - zoom, and Space selects at the crosshair.</source>
        <translation>矢印キーで移動、+ と - でズーム、スペースで十字の位置を選択します。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MemberList</name>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>ウェーブ</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Loads %1</source>
        <translation>%1 にロード</translation>
    </message>
    <message>
        <source>Was on %1</source>
        <translation>以前は %1</translation>
    </message>
    <message>
        <source>The first %1 of %2. The report has them all.</source>
        <translation>%2 台中、最初の %1 台です。レポートにはすべて含まれます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshPage</name>
    <message>
        <source>Mesh</source>
        <translation>メッシュ</translation>
    </message>
    <message>
        <source>By state</source>
        <translation>状態別</translation>
    </message>
    <message>
        <source>By link quality</source>
        <translation>リンク品質別</translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>デバイスを接続する</translation>
    </message>
    <message>
        <source>No mesh yet</source>
        <translation>メッシュはまだありません</translation>
    </message>
    <message>
        <source>A PAN&apos;s routing tree appears here once its devices report their PAN and their parents.</source>
        <translation>デバイスが PAN と親を報告すると、ルーティングツリーがここに表示されます。</translation>
    </message>
    <message>
        <source>Find a name or EID in this PAN</source>
        <translation>この PAN 内の名前か EID</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 件</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>畳む</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Unfold</source>
        <translation>広げる</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>%1 未満</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>The first %1 of %2 devices</source>
        <translation>%2 台中、最初の %1 台</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Hops</source>
        <translation>ホップ</translation>
    </message>
    <message>
        <source>Relays for</source>
        <translation>中継先</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>Path ETX</source>
        <translation>経路 ETX</translation>
    </message>
    <message>
        <source>RSSI</source>
        <translation>RSSI</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>地図で表示</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshView</name>
    <message>
        <source>Routing tree</source>
        <translation>ルーティングツリー</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Monitor</name>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>レポートの保存</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>Rollout %1</source>
        <translation>ロールアウト %1</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>イメージ</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>%1 packets, %2 of them blocks</source>
        <translation>%1 パケット（うちブロック %2）</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>地図で表示</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健全性</translation>
    </message>
    <message>
        <source>A summary, as PDF…</source>
        <translation>概要 (PDF)…</translation>
    </message>
    <message>
        <source>Every device, as CSV…</source>
        <translation>全デバイス (CSV)…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::NeedsCard</name>
    <message>
        <source>What needs you</source>
        <translation>対応が必要なこと</translation>
    </message>
    <message>
        <source>Nothing needs you. No incident is open, and nothing waits for a decision.</source>
        <translation>対応が必要なことはありません。未解決のインシデントも判断待ちもありません。</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>インシデント</translation>
    </message>
    <message>
        <source>Rollout</source>
        <translation>ロールアウト</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状況</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are pending approval.</source>
        <translation>
            <numerusform>%Ln 台のデバイスが承認待ちです。</numerusform>
        </translation>
    </message>
    <message>
        <source>Review</source>
        <translation>確認</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>ほか %1 件</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Notifier</name>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 ほかに %Ln 件のアラーム。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationPane</name>
    <message>
        <source>The number to chart</source>
        <translation>グラフにする数値</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Observers</source>
        <translation>観測者</translation>
    </message>
    <message>
        <source>There is no value yet.</source>
        <translation>値はまだありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationsPage</name>
    <message>
        <source>Observations</source>
        <translation>観測</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>認証情報…</translation>
    </message>
    <message>
        <source>Publish…</source>
        <translation>公開…</translation>
    </message>
    <message>
        <source>Observe…</source>
        <translation>観測…</translation>
    </message>
    <message>
        <source>Observe a resource…</source>
        <translation>リソースを観測…</translation>
    </message>
    <message>
        <source>Publish a value…</source>
        <translation>値を公開…</translation>
    </message>
    <message>
        <source>Values as they change</source>
        <translation>変化する値を見る</translation>
    </message>
    <message>
        <source>Observe a resource of a device or any CoAP server. Or publish a value, such as a tariff: one multicast datagram then tells all devices that observe it.</source>
        <translation>デバイスや任意の CoAP サーバーのリソースを観測します。料金などの値を公開すれば、1 つのマルチキャストデータグラムで観測中の全デバイスに届きます。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>変更…</translation>
    </message>
    <message>
        <source>Count now</source>
        <translation>今すぐ数える</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>End the group observation?</source>
        <translation>グループ観測を終了しますか？</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) will register again, and then be notified one by one.</source>
        <translation>
            <numerusform>約 %Ln 件の観測者が再登録し、以後は個別に通知されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>End it</source>
        <translation>終了する</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>削除…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln observation(s)?</source>
        <translation>
            <numerusform>%Ln 件の観測を削除しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>The log goes too. A published value is no longer offered.</source>
        <translation>ログも削除されます。公開値は提供されなくなります。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Roll call…</source>
        <translation>点呼…</translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get no more values.</source>
        <translation>
            <numerusform>約 %Ln 件の観測者に値が届かなくなります。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Firmware mix</source>
        <translation>ファームウェア構成</translation>
    </message>
    <message>
        <source>none reported yet</source>
        <translation>報告なし</translation>
    </message>
    <message>
        <source>the %1 most common</source>
        <translation>上位 %1 件</translation>
    </message>
    <message>
        <source>Service status…</source>
        <translation>サービスの状況…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketFeed</name>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
    <message numerus="yes">
        <source>%Ln packet(s)</source>
        <translation>
            <numerusform>%Ln パケット</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 packets</source>
        <translation>%1 / %2 パケット</translation>
    </message>
    <message>
        <source>Reading… %1%</source>
        <translation>読み込み中… %1%</translation>
    </message>
    <message>
        <source>%1 not listed: they passed while nobody watched, or too fast</source>
        <translation>%1 件は一覧にありません（見ていない間に通過、または速すぎたため）</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketPane</name>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>The packet&apos;s fields</source>
        <translation>パケットのフィールド</translation>
    </message>
    <message numerus="yes">
        <source>Decompressed, %Ln byte(s)</source>
        <translation>
            <numerusform>展開後、%Ln バイト</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The datagram, %Ln byte(s)</source>
        <translation>
            <numerusform>データグラム、%Ln バイト</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanHealthCard</name>
    <message>
        <source>Health by PAN</source>
        <translation>PAN 別の状態</translation>
    </message>
    <message>
        <source>PAN</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>No device has told its PAN yet.</source>
        <translation>PAN を報告したデバイスはまだありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanelDialog</name>
    <message>
        <source>Edit the panel</source>
        <translation>パネルの編集</translation>
    </message>
    <message>
        <source>Add a panel</source>
        <translation>パネルの追加</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Median and spread</source>
        <translation>中央値とばらつき</translation>
    </message>
    <message>
        <source>A line for each PAN</source>
        <translation>PAN ごとの線</translation>
    </message>
    <message>
        <source>A line for each group</source>
        <translation>グループごとの線</translation>
    </message>
    <message>
        <source>A line for each firmware version</source>
        <translation>ファームウェアバージョンごとの線</translation>
    </message>
    <message>
        <source>A line for each device</source>
        <translation>デバイスごとの線</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>ヒストグラム</translation>
    </message>
    <message>
        <source>Single figure</source>
        <translation>単一の数値</translation>
    </message>
    <message>
        <source>Top ten</source>
        <translation>上位 10 台</translation>
    </message>
    <message>
        <source>Loss of flows</source>
        <translation>フローの損失</translation>
    </message>
    <message>
        <source>Delay of flows</source>
        <translation>フローの遅延</translation>
    </message>
    <message>
        <source>Registrations and reports</source>
        <translation>登録とレポート</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>稼働率</translation>
    </message>
    <message>
        <source>The lowest values</source>
        <translation>最も低い値</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>すべてのデバイス、またはフィルター</translation>
    </message>
    <message>
        <source>Up to eight EIDs</source>
        <translation>EID を 8 個まで</translation>
    </message>
    <message>
        <source>What it shows</source>
        <translation>表示内容</translation>
    </message>
    <message>
        <source>As it was pinned</source>
        <translation>ピン留め時のまま</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>フロー</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Name at least one device.</source>
        <translation>デバイスを 1 台以上指定してください。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PanelView</name>
    <message>
        <source>This panel</source>
        <translation>このパネル</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Show its devices</source>
        <translation>デバイスを表示</translation>
    </message>
    <message>
        <source>Export its values (CSV)…</source>
        <translation>値をエクスポート (CSV)…</translation>
    </message>
    <message>
        <source>Move or resize</source>
        <translation>移動またはサイズ変更</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>左へ</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>右へ</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上へ</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下へ</translation>
    </message>
    <message>
        <source>Narrower</source>
        <translation>幅を狭く</translation>
    </message>
    <message>
        <source>Wider</source>
        <translation>幅を広く</translation>
    </message>
    <message>
        <source>Shorter</source>
        <translation>低く</translation>
    </message>
    <message>
        <source>Taller</source>
        <translation>高く</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>削除…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PansPage</name>
    <message>
        <source>PANs</source>
        <translation>PAN</translation>
    </message>
    <message>
        <source>Connect my devices</source>
        <translation>デバイスを接続する</translation>
    </message>
    <message>
        <source>No PAN yet</source>
        <translation>PAN はまだありません</translation>
    </message>
    <message>
        <source>A PAN appears here once a device reports that it is in one.</source>
        <translation>デバイスが所属を報告すると、ここに PAN が表示されます。</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Show in the mesh</source>
        <translation>メッシュで表示</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>設定…</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>中継機</translation>
    </message>
    <message>
        <source>Weak links</source>
        <translation>弱いリンク</translation>
    </message>
    <message>
        <source>PAN %1</source>
        <translation>PAN %1</translation>
    </message>
    <message>
        <source>The topology is unknown.</source>
        <translation>トポロジーは不明です。</translation>
    </message>
    <message>
        <source>No device relays for another.</source>
        <translation>ほかのデバイスを中継しているデバイスはありません。</translation>
    </message>
    <message>
        <source>No device reports a weak signal.</source>
        <translation>弱い信号を報告しているデバイスはありません。</translation>
    </message>
    <message>
        <source>Settings of PAN %1</source>
        <translation>PAN %1 の設定</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Wired or simulated</source>
        <translation>有線またはシミュレーション</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>無線</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Multicast</source>
        <translation>マルチキャスト</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>設定に従う</translation>
    </message>
    <message>
        <source>The budget is the packets a second that Meshdeck may cause here, answers included. On a radio, one multicast counts as 40.</source>
        <translation>上限は、Meshdeck がここで発生させてよい毎秒のパケット数（応答を含む）です。無線ではマルチキャスト 1 回を 40 と数えます。</translation>
    </message>
    <message>
        <source>Never registered</source>
        <translation>未登録</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PathStrip</name>
    <message>
        <source>The path</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>%1 to %2: lost up %3, down %4, round trip %5 %6</source>
        <translation>%1 から %2: 上り損失 %3、下り損失 %4、往復 %5 %6</translation>
    </message>
    <message>
        <source>%1 unanswered</source>
        <translation>無応答 %1</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PerformancePage</name>
    <message>
        <source>Performance</source>
        <translation>パフォーマンス</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>キャプチャ</translation>
    </message>
    <message>
        <source>Measure a path…</source>
        <translation>経路を測定…</translation>
    </message>
    <message>
        <source>Where on the path are packets lost?</source>
        <translation>パケットは経路のどこで失われていますか？</translation>
    </message>
    <message>
        <source>Probe a device or any CoAP server, or drop captures here. Clients of this service and of its proxy appear by themselves.</source>
        <translation>デバイスや任意の CoAP サーバーをプローブするか、キャプチャをここにドロップしてください。このサービスとプロキシのクライアントは自動で表示されます。</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>デバイスを表示</translation>
    </message>
    <message>
        <source>Stop probing</source>
        <translation>プローブを停止</translation>
    </message>
    <message>
        <source>Probe again</source>
        <translation>プローブを再開</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>削除…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln flow(s)?</source>
        <translation>
            <numerusform>%Ln 件のフローを削除しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>The history goes too, and a probe stops.</source>
        <translation>履歴も削除され、プローブは停止します。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>認証情報…</translation>
    </message>
    <message>
        <source>Analyse captures…</source>
        <translation>キャプチャを解析…</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>測定…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ReplayBar</name>
    <message>
        <source>Last hour</source>
        <translation>過去 1 時間</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>過去 24 時間</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>過去 7 日間</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>過去 7 日間 {30 ?}</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>再生／一時停止</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Back to now</source>
        <translation>現在に戻る</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ReportsPage</name>
    <message>
        <source>Reports</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>過去 24 時間</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>過去 7 日間</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>先週</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>今月</translation>
    </message>
    <message>
        <source>Last month</source>
        <translation>先月</translation>
    </message>
    <message>
        <source>Other period</source>
        <translation>その他の期間</translation>
    </message>
    <message>
        <source>All devices, or a filter</source>
        <translation>すべてのデバイス、またはフィルター</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>内訳</translation>
    </message>
    <message>
        <source>The worst devices</source>
        <translation>稼働率の低いデバイス</translation>
    </message>
    <message>
        <source>The largest incidents</source>
        <translation>大きなインシデント</translation>
    </message>
    <message>
        <source>No device was watched in this period.</source>
        <translation>この期間に監視されたデバイスはありません。</translation>
    </message>
    <message>
        <source>No device was unavailable in this period.</source>
        <translation>この期間に非稼働のデバイスはありませんでした。</translation>
    </message>
    <message>
        <source>There was no incident in this period.</source>
        <translation>この期間にインシデントはありませんでした。</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>%1 別</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>From</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>By email…</source>
        <translation>メールで送信…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>レポートの保存</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ResourcePane</name>
    <message>
        <source>Get</source>
        <translation>取得</translation>
    </message>
    <message>
        <source>Put…</source>
        <translation>書き込み…</translation>
    </message>
    <message>
        <source>Observe…</source>
        <translation>観測…</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>測定…</translation>
    </message>
    <message>
        <source>Show the device</source>
        <translation>デバイスを表示</translation>
    </message>
    <message>
        <source>Remove the registration…</source>
        <translation>登録を削除…</translation>
    </message>
    <message>
        <source>Remove the registration of %1?</source>
        <translation>%1 の登録を削除しますか？</translation>
    </message>
    <message>
        <source>The endpoint may register again.</source>
        <translation>エンドポイントは再び登録できます。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Choose an endpoint or a resource</source>
        <translation>エンドポイントかリソースを選択</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>リソース</translation>
    </message>
    <message>
        <source>URI</source>
        <translation>URI</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Endpoint</source>
        <translation>エンドポイント</translation>
    </message>
    <message>
        <source>Asking…</source>
        <translation>問い合わせ中…</translation>
    </message>
    <message>
        <source>Put a value at %1</source>
        <translation>%1 に値を書き込む</translation>
    </message>
    <message>
        <source>Put</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Text; for CBOR, write JSON</source>
        <translation>テキスト（CBOR の場合は JSON で記述）</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Or its number.</source>
        <translation>番号でも指定できます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutControls</name>
    <message>
        <source>Approve the next wave…</source>
        <translation>次のウェーブを承認…</translation>
    </message>
    <message numerus="yes">
        <source>Activate the next %Ln device(s)?</source>
        <translation>
            <numerusform>次の %Ln 台を有効化しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>Each restarts with the new image.</source>
        <translation>各デバイスが新しいイメージで再起動します。</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>承認</translation>
    </message>
    <message>
        <source>Activate now…</source>
        <translation>今すぐ有効化…</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Reschedule…</source>
        <translation>予定を変更…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Retry…</source>
        <translation>再試行…</translation>
    </message>
    <message numerus="yes">
        <source>Try up to %Ln device(s) again?</source>
        <translation>
            <numerusform>最大 %Ln 台を再試行しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Roll back…</source>
        <translation>ロールバック…</translation>
    </message>
    <message>
        <source>Abort…</source>
        <translation>中止…</translation>
    </message>
    <message numerus="yes">
        <source>Abort the update of %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln 台の更新を中止しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>Loads still to come are cancelled. Devices that are already updated stay so.</source>
        <translation>予定のロードは取り消されます。更新済みのデバイスはそのままです。</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>中止</translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s) despite the failures?</source>
        <translation>
            <numerusform>失敗がありますが、%Ln 台で続行しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>It halts again if further devices fail.</source>
        <translation>さらに失敗すると再び停止します。</translation>
    </message>
    <message numerus="yes">
        <source>Begin to activate %Ln device(s) now?</source>
        <translation>
            <numerusform>%Ln 台の有効化を今すぐ始めますか？</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Activate %Ln device(s) from %1?</source>
        <translation>
            <numerusform>%1 から %Ln 台を有効化しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>They restart wave by wave, once they hold the image.</source>
        <translation>イメージを受け取った後、ウェーブごとに再起動します。</translation>
    </message>
    <message>
        <source>They restart wave by wave, within the window %1.</source>
        <translation>時間帯 %1 の間に、ウェーブごとに再起動します。</translation>
    </message>
    <message>
        <source>Activate</source>
        <translation>有効化</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>予定を変更</translation>
    </message>
    <message numerus="yes">
        <source>Reschedule the activation of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台の有効化の予定を変更</numerusform>
        </translation>
    </message>
    <message>
        <source>Activate from</source>
        <translation>有効化の開始</translation>
    </message>
    <message>
        <source>2027-03-01 02:00, 02:00 or +2h</source>
        <translation>2027-03-01 02:00、02:00、+2h</translation>
    </message>
    <message>
        <source>The zone is %1.</source>
        <translation>タイムゾーンは %1 です。</translation>
    </message>
    <message>
        <source>That time is in the past.</source>
        <translation>その時刻は過去です。</translation>
    </message>
    <message numerus="yes">
        <source>Take %Ln device(s) back to the image from before?</source>
        <translation>
            <numerusform>%Ln 台を以前のイメージに戻しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>This rollout is aborted. An image that the library lacks is only loaded where a device still holds it.</source>
        <translation>このロールアウトは中止されます。ライブラリにないイメージは、まだ保持しているデバイスでだけロードされます。</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>ロールバック</translation>
    </message>
    <message>
        <source>Close enrolment</source>
        <translation>取り込みを終了</translation>
    </message>
    <message>
        <source>Those that failed, or were skipped as unreachable, begin again. A halted rollout goes on.</source>
        <translation>失敗したものと、到達できずスキップしたものをやり直します。自動停止したロールアウトは続行されます。</translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s), although the image is worse?</source>
        <translation>
            <numerusform>イメージは悪化していますが、%Ln 台で続行しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>It does not halt again for the measures that are worse now.</source>
        <translation>現在悪化している指標では再び停止しません。</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutWizard</name>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>New rollout</source>
        <translation>新しいロールアウト</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message numerus="yes">
        <source>Update %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台を更新</numerusform>
        </translation>
    </message>
    <message>
        <source>Save for later…</source>
        <translation>保存して後で使う…</translation>
    </message>
    <message>
        <source>Save the plan for later</source>
        <translation>計画の保存</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>As a draft: all of it, until it is started</source>
        <translation>下書き: 開始まですべてを保持</translation>
    </message>
    <message>
        <source>As a template: without its image, targets and time, for many rollouts</source>
        <translation>テンプレート: イメージ、対象、時刻を除き、繰り返し使用</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RuleEditor</name>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>検査結果</translation>
    </message>
    <message>
        <source>Change a field</source>
        <translation>フィールドの変更</translation>
    </message>
    <message>
        <source>A compression rule</source>
        <translation>圧縮ルール</translation>
    </message>
    <message>
        <source>The no-compression rule</source>
        <translation>非圧縮ルール</translation>
    </message>
    <message>
        <source>Duplicate the rule</source>
        <translation>ルールを複製</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>ルールを削除</translation>
    </message>
    <message>
        <source>Remove a rule</source>
        <translation>ルールの削除</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Rule ID</source>
        <translation>ルール ID</translation>
    </message>
    <message>
        <source>The rule ID, and its length in bits</source>
        <translation>ルール ID とそのビット長</translation>
    </message>
    <message>
        <source>Add a field</source>
        <translation>フィールドを追加</translation>
    </message>
    <message>
        <source>Remove the field</source>
        <translation>フィールドを削除</translation>
    </message>
    <message>
        <source>Move the field up</source>
        <translation>フィールドを上へ</translation>
    </message>
    <message>
        <source>Move the field down</source>
        <translation>フィールドを下へ</translation>
    </message>
    <message>
        <source>The check finds nothing wrong.</source>
        <translation>検査で問題は見つかりません。</translation>
    </message>
    <message>
        <source>What no other rule matches is sent whole, after this ID.</source>
        <translation>他のルールに一致しないものは、この ID の後にそのまま送られます。</translation>
    </message>
    <message>
        <source>Fragmentation is not applied. The rule is kept as it is.</source>
        <translation>フラグメント化は適用されません。ルールはそのまま保持されます。</translation>
    </message>
    <message>
        <source>A set has at most %1 rules.</source>
        <translation>セットのルールは %1 個までです。</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>ルールを追加</translation>
    </message>
    <message>
        <source>Rename a rule</source>
        <translation>ルール名の変更</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SavedPlansCard</name>
    <message>
        <source>Drafts and templates</source>
        <translation>下書きとテンプレート</translation>
    </message>
    <message>
        <source>Begin a new rollout, and choose “Save for later” to keep its plan here.</source>
        <translation>新しいロールアウトで「保存して後で使う」を選ぶと、計画がここに保存されます。</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>削除…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Delete the plan %1?</source>
        <translation>計画 %1 を削除しますか?</translation>
    </message>
    <message>
        <source>Rollouts that were started from it go on.</source>
        <translation>この計画から開始したロールアウトは続行されます。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SavingsView</name>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>For</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Show traffic</source>
        <translation>トラフィックを表示</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SearchField</name>
    <message>
        <source>Search or filter devices</source>
        <translation>デバイスの検索・絞り込み</translation>
    </message>
    <message>
        <source>Search devices, or filter: state:down firmware&lt;6.9</source>
        <translation>デバイスを検索、または絞り込み: state:down firmware&lt;6.9</translation>
    </message>
    <message>
        <source>How to write a filter</source>
        <translation>フィルターの書き方</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>検索をクリア</translation>
    </message>
    <message>
        <source>&lt;p&gt;A word finds an EID, name, address or serial. All terms must hold.&lt;/p&gt;&lt;table cellspacing=4&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;state:down,registering&lt;/code&gt;&lt;/td&gt;&lt;td&gt;a comma is “or”&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;-label:lab&lt;/code&gt;&lt;/td&gt;&lt;td&gt;a minus negates&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;firmware&amp;lt;6.9&lt;/code&gt;&lt;/td&gt;&lt;td&gt;versions compare by number&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;seen&amp;gt;2h&lt;/code&gt;&lt;/td&gt;&lt;td&gt;silent for longer than that&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;name:&quot;Main St*&quot;&lt;/code&gt;&lt;/td&gt;&lt;td&gt;quotes and wildcards&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p&gt;Fields: %1.&lt;/p&gt;</source>
        <translation>&lt;p&gt;語句は EID、名前、アドレス、シリアルから探します。すべての条件を満たすものが対象です。&lt;/p&gt;&lt;table cellspacing=4&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;state:down,registering&lt;/code&gt;&lt;/td&gt;&lt;td&gt;カンマは「または」&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;-label:lab&lt;/code&gt;&lt;/td&gt;&lt;td&gt;マイナスは否定&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;firmware&amp;lt;6.9&lt;/code&gt;&lt;/td&gt;&lt;td&gt;バージョンは数値で比較&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;seen&amp;gt;2h&lt;/code&gt;&lt;/td&gt;&lt;td&gt;それより長く無通信&lt;/td&gt;&lt;/tr&gt;&lt;tr&gt;&lt;td&gt;&lt;code&gt;name:&quot;Main St*&quot;&lt;/code&gt;&lt;/td&gt;&lt;td&gt;引用符とワイルドカード&lt;/td&gt;&lt;/tr&gt;&lt;/table&gt;&lt;p&gt;フィールド: %1。&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SelectionPanel</name>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>In the list</source>
        <translation>一覧で表示</translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>一覧で表示</translation>
    </message>
    <message>
        <source>Copy EIDs</source>
        <translation>EID をコピー</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>CSV でエクスポート…</translation>
    </message>
    <message>
        <source>Silence…</source>
        <translation>通知を停止…</translation>
    </message>
    <message>
        <source>Remove from the inventory…</source>
        <translation>台帳から削除…</translation>
    </message>
    <message>
        <source>Save as an area…</source>
        <translation>エリアとして保存…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) selected</source>
        <translation>
            <numerusform>%Ln 台を選択中</numerusform>
        </translation>
    </message>
    <message>
        <source>Selecting…</source>
        <translation>選択しています…</translation>
    </message>
    <message>
        <source>Click a device, or select many with the box, the lasso or the radius.</source>
        <translation>デバイスをクリックするか、矩形、投げ縄、半径でまとめて選択します。</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>現在: %1</translation>
    </message>
    <message>
        <source>Drag it to correct its position.</source>
        <translation>ドラッグして位置を修正できます。</translation>
    </message>
    <message>
        <source>It has no position. Right-click where it stands, and choose “Move it here”.</source>
        <translation>位置がありません。設置場所を右クリックし、「ここへ移動」を選んでください。</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台をエクスポート</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ServiceBanner</name>
    <message>
        <source>Open settings</source>
        <translation>設定を開く</translation>
    </message>
    <message>
        <source>This is the demo: the real service, with simulated devices on loopback.</source>
        <translation>これはデモです。実際のサービスが、ループバック上の模擬デバイスを管理しています。</translation>
    </message>
    <message>
        <source>Leave the demo</source>
        <translation>デモを終了</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingRow</name>
    <message>
        <source>%1 (by default %2)</source>
        <translation>%1 (既定値: %2)</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Replace the key…</source>
        <translation>鍵を交換…</translation>
    </message>
    <message>
        <source>Tokens…</source>
        <translation>トークン…</translation>
    </message>
    <message>
        <source>Services…</source>
        <translation>サービス…</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>デスクトップに従う</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>This console</source>
        <translation>このコンソール</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>テーマ</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>From the next start. All but English are model-translated.</source>
        <translation>次回の起動から有効です。英語以外は言語モデルによる翻訳です。</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>保存しました。</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>何も保存されていません。</translation>
    </message>
    <message>
        <source>Search the settings</source>
        <translation>設定を検索</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>セクション</translation>
    </message>
    <message>
        <source>No setting matches.</source>
        <translation>一致する設定はありません。</translation>
    </message>
    <message>
        <source>Address and key</source>
        <translation>アドレスと鍵</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>詳細</translation>
    </message>
    <message numerus="yes">
        <source>%Ln change(s) are not saved.</source>
        <translation>
            <numerusform>%Ln 件の変更が未保存です。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change this for %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln 台のデバイスに対して変更しますか?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SharedTime</name>
    <message>
        <source>The rollout %1 begins to activate devices.</source>
        <translation>ロールアウト %1 がデバイスの有効化を開始します。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::StatusBar</name>
    <message>
        <source>No service</source>
        <translation>サービスなし</translation>
    </message>
    <message>
        <source>Service running</source>
        <translation>サービス動作中</translation>
    </message>
    <message>
        <source>Signed in as %1 (%2)</source>
        <translation>%1 (%2) でサインイン中</translation>
    </message>
    <message>
        <source>Listening on %1</source>
        <translation>%1 で待ち受け中</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>待ち受けなし</translation>
    </message>
    <message>
        <source>Packets a second: %1 in, %2 out</source>
        <translation>毎秒のパケット: 受信 %1、送信 %2</translation>
    </message>
    <message>
        <source>Service overloaded: datagrams are being dropped</source>
        <translation>過負荷: データグラムを破棄しています</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimeChart</name>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Picture (PNG)…</source>
        <translation>画像 (PNG)…</translation>
    </message>
    <message>
        <source>Values (CSV)…</source>
        <translation>値 (CSV)…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Follow the present</source>
        <translation>現在に追従</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>グラフをエクスポート</translation>
    </message>
    <message>
        <source>There are no values for this time yet.</source>
        <translation>この期間の値はまだありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimePicker</name>
    <message>
        <source>10 min</source>
        <translation>10 分</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>その他…</translation>
    </message>
    <message>
        <source>Show another period</source>
        <translation>別の期間を表示</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>2027-03-01 02:00, -90d or now</source>
        <translation>2027-03-01 02:00、-90d、now</translation>
    </message>
    <message>
        <source>From</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>A period begins in the past, and lasts from a minute to 400 days.</source>
        <translation>期間は過去から始まり、長さは 1 分から 400 日です。</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Timeline</name>
    <message>
        <source>Rollouts</source>
        <translation>ロールアウト</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>It shares the airtime of PAN %1 with %2.</source>
        <translation>PAN %1 の通信時間を %2 と共有します。</translation>
    </message>
    <message>
        <source>It shares the airtime of %1 PANs with %2.</source>
        <translation>%1 個の PAN の通信時間を %2 と共有します。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln device(s), from %2</source>
        <translation>
            <numerusform>%1: %Ln 台、%2 から</numerusform>
        </translation>
    </message>
    <message>
        <source>Silence: %1 (%2)</source>
        <translation>通知停止: %1 (%2)</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TimelinePanel</name>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>メモを追加…</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>まだ何も起きていません。</translation>
    </message>
    <message>
        <source>A note on this device</source>
        <translation>このデバイスのメモ</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TlvBrowser</name>
    <message>
        <source>At once</source>
        <translation>すぐに</translation>
    </message>
    <message>
        <source>This service</source>
        <translation>このサービス</translation>
    </message>
    <message numerus="yes">
        <source>TLVs of %Ln device(s)</source>
        <translation>
            <numerusform>%Ln 台の TLV</numerusform>
        </translation>
    </message>
    <message>
        <source>TLV</source>
        <translation>TLV</translation>
    </message>
    <message>
        <source>A name, a number, or a vendor&apos;s such as e5771.127.</source>
        <translation>名前、番号、または e5771.127 などのベンダー TLV。</translation>
    </message>
    <message>
        <source>Answer within</source>
        <translation>応答期限</translation>
    </message>
    <message>
        <source>Seconds, at a random moment (a=).</source>
        <translation>秒。ランダムな時点で応答します (a=)。</translation>
    </message>
    <message>
        <source>Answer to</source>
        <translation>応答先</translation>
    </message>
    <message>
        <source>A CoAP URL (r=).</source>
        <translation>CoAP URL (r=)。</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>書き込み…</translation>
    </message>
    <message numerus="yes">
        <source>Write %1 to %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln 台に %1 を書き込みますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty fields are left out. A wrong value can cut a device off.</source>
        <translation>空のフィールドは省かれます。誤った値はデバイスを切り離すおそれがあります。</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書き込み</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TrafficPage</name>
    <message>
        <source>Traffic</source>
        <translation>トラフィック</translation>
    </message>
    <message>
        <source>Filter: device:EID path:/r code:4.xx is:schc</source>
        <translation>フィルター: device:EID path:/r code:4.xx is:schc</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>ライブに戻る</translation>
    </message>
    <message>
        <source>Decode SCHC…</source>
        <translation>SCHC をデコード…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the listed packets</source>
        <translation>一覧のパケットを保存</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>キャプチャを開く</translation>
    </message>
    <message>
        <source>Learn rules…</source>
        <translation>ルールを学習…</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>パケット</translation>
    </message>
    <message>
        <source>Try it in the workbench</source>
        <translation>ワークベンチで試す</translation>
    </message>
    <message>
        <source>Only this peer</source>
        <translation>この相手のみ</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>16 進でコピー</translation>
    </message>
    <message>
        <source>What the service sends and receives appears here while this page is open. Or open a capture.</source>
        <translation>このページを開いている間、サービスの送受信がここに表示されます。キャプチャも開けます。</translation>
    </message>
    <message>
        <source>The capture has no such UDP packet.</source>
        <translation>キャプチャに該当する UDP パケットはありません。</translation>
    </message>
    <message>
        <source>Decode SCHC in this capture</source>
        <translation>このキャプチャの SCHC をデコード</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>デコード</translation>
    </message>
    <message>
        <source>Gateway&apos;s port</source>
        <translation>ゲートウェイのポート</translation>
    </message>
    <message>
        <source>The UDP port to which the devices send</source>
        <translation>デバイスの送信先 UDP ポート</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>ルールセット</translation>
    </message>
    <message>
        <source>Import the rules on the Compression page first.</source>
        <translation>先に圧縮ページでルールをインポートしてください。</translation>
    </message>
    <message>
        <source>A port is 1 to 65535.</source>
        <translation>ポートは 1～65535 です。</translation>
    </message>
    <message>
        <source>Captures (*.pcap *.pcapng *.cap *.gz);;All files (*)</source>
        <translation>キャプチャ (*.pcap *.pcapng *.cap *.gz);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>No packet has matched yet. Packets are only kept while this page is open.</source>
        <translation>一致するパケットはまだありません。パケットはこのページを開いている間だけ保持されます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::VersionsCard</name>
    <message>
        <source>Versions in the fleet</source>
        <translation>フリート内のバージョン</translation>
    </message>
    <message>
        <source>No device is up yet.</source>
        <translation>稼働中のデバイスはまだありません。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaitingCard</name>
    <message>
        <source>EID</source>
        <translation>EID</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Last asked</source>
        <translation>最終要求</translation>
    </message>
    <message>
        <source>No device is asking. One that registers without being in the inventory appears here.</source>
        <translation>要求中のデバイスはありません。台帳にないデバイスが登録しようとすると、ここに表示されます。</translation>
    </message>
    <message>
        <source>Admit all</source>
        <translation>すべて承認</translation>
    </message>
    <message numerus="yes">
        <source>Admit %Ln device(s)?</source>
        <translation>
            <numerusform>%Ln 台を承認しますか？</numerusform>
        </translation>
    </message>
    <message>
        <source>CSMP does not prove who a device is. Admit only devices that you expect.</source>
        <translation>CSMP はデバイスの身元を証明しません。想定しているデバイスだけを承認してください。</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>承認</translation>
    </message>
    <message numerus="yes">
        <source>%1 %2 at %3
Asked %Ln time(s), last at %4</source>
        <translation>
            <numerusform>%1 %2 (%3)
要求 %Ln 回、最終 %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Pending approval</source>
        <translation>承認待ち</translation>
    </message>
    <message>
        <source>Devices pending approval</source>
        <translation>承認待ちのデバイス</translation>
    </message>
    <message>
        <source>These are the first %1 of %2.</source>
        <translation>%2 台のうち最初の %1 台です。</translation>
    </message>
    <message>
        <source>More devices have asked than the list holds. They appear when they ask again, and an imported inventory admits them all.</source>
        <translation>一覧に収まらない数のデバイスが要求しています。再要求時に表示されます。台帳を取り込めば一括で承認されます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WallWindow</name>
    <message>
        <source>Leave the wall screen</source>
        <translation>壁面表示を終了</translation>
    </message>
    <message>
        <source>Stale: the service has not answered since %1</source>
        <translation>古い情報: %1 以降サービスの応答がありません</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveBars</name>
    <message>
        <source>%1 of %2 updated</source>
        <translation>%2 台中 %1 台更新済み</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveView</name>
    <message>
        <source>The marks of the latest packets</source>
        <translation>直近のパケットのマーク</translation>
    </message>
    <message>
        <source>No marked packet has been seen since the service started.</source>
        <translation>サービスの起動後、マーク付きパケットはありません。</translation>
    </message>
    <message numerus="yes">
        <source>The latest %Ln packet(s), oldest first. A number counts those between two edges; a dot is one with event bits.</source>
        <translation>
            <numerusform>直近の %Ln パケット（古い順）。数字はエッジ間のパケット数、点はイベントビット付きのパケットです。</numerusform>
        </translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>スピン</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>スクエア</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>結合</translation>
    </message>
    <message>
        <source>%1, up</source>
        <translation>%1、上り</translation>
    </message>
    <message>
        <source>%1, down</source>
        <translation>%1、下り</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WeekGrid</name>
    <message>
        <source>The hours of the week</source>
        <translation>週の時間帯</translation>
    </message>
    <message>
        <source>Drag to paint or erase hours. Or press Space, and extend with Shift and the arrow keys.</source>
        <translation>ドラッグで時間帯を塗ったり消したりします。スペースを押し、Shift と矢印キーで広げることもできます。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WizardStep</name>
    <message>
        <source>%1 must be a number.</source>
        <translation>%1 には数値を指定してください。</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 には整数を指定してください。</translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Workbench</name>
    <message>
        <source>Compress</source>
        <translation>圧縮</translation>
    </message>
    <message>
        <source>Decompress</source>
        <translation>展開</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>デバイスから</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>デバイスへ</translation>
    </message>
    <message>
        <source>Paste a packet as hex</source>
        <translation>パケットを 16 進で貼り付け</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Pick from the traffic</source>
        <translation>トラフィックから選ぶ</translation>
    </message>
    <message>
        <source>There, choose “Try it in the workbench” in a packet&apos;s menu.</source>
        <translation>パケットのメニューで「ワークベンチで試す」を選んでください。</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>%1 bytes travel as %2, by rule %3</source>
        <translation>%1 バイトがルール %3 で %2 になります</translation>
    </message>
    <message>
        <source>Paste a CoAP message, an OSCORE plaintext or an IPv6 packet to see what is sent of it.</source>
        <translation>CoAP メッセージ、OSCORE 平文、IPv6 パケットを貼り付けると、送信される内容が分かります。</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::DeviceListModel</name>
    <message>
        <source>Found in</source>
        <translation>一致した項目</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::EntryTableModel</name>
    <message>
        <source>A length is a number of bits, var, or tkl for that of the token.</source>
        <translation>長さはビット数、var、またはトークン長を表す tkl です。</translation>
    </message>
    <message>
        <source>A position is 1 to 255, or 0 for any.</source>
        <translation>位置は 1～255、任意の場合は 0 です。</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>次から選んでください: %1。</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Pos.</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Target value</source>
        <translation>ターゲット値</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>照合</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
</context>
<context>
    <name>meshdeck::views::PacketListModel</name>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>宛先</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>タイプ</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>パス</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
</context>
</TS>
