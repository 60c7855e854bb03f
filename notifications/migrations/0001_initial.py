import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('stations', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='Mailbox',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=400, unique=True)),
                ('uid_validity', models.PositiveBigIntegerField(default=0)),
                ('last_uid', models.PositiveBigIntegerField(default=0)),
                ('next_look_at', models.DateTimeField()),
                ('read_at', models.DateTimeField(null=True)),
                ('error', models.TextField(blank=True)),
            ],
        ),
        migrations.CreateModel(
            name='Notice',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.PositiveIntegerField()),
                ('entry', models.PositiveBigIntegerField()),
                ('form', models.CharField(max_length=30)),
                ('titles', models.JSONField()),
                ('sender', models.CharField(max_length=30)),
                ('month', models.CharField(max_length=7)),
                ('number', models.PositiveIntegerField()),
                ('subject', models.TextField()),
                ('body', models.TextField()),
                ('issued_at', models.DateTimeField()),
                ('valid_until', models.DateTimeField(null=True)),
                ('withdrawn_at', models.DateTimeField(null=True)),
                ('acknowledged_at', models.DateTimeField(null=True)),
                ('acknowledged_by', models.CharField(blank=True, max_length=200)),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='notices', to='stations.station')),
            ],
        ),
        migrations.CreateModel(
            name='Outgoing',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('channel', models.CharField(default='mail', max_length=10)),
                ('recipient', models.CharField(max_length=30)),
                ('address', models.CharField(max_length=500)),
                ('sender_address', models.CharField(blank=True, max_length=254)),
                ('payload', models.JSONField(default=dict)),
                ('message_id', models.CharField(max_length=320, unique=True)),
                ('status', models.CharField(choices=[('queued', 'queued, not sent yet'), ('delayed', 'not sent yet, trying again'), ('handed_over', 'handed to the mail server'), ('mailbox', 'in the training mailbox only'), ('no_server', 'not sent: no mail server is set'), ('failed', 'not sent: delivery failed'), ('cancelled', 'not sent: withdrawn or expired first')], default='queued', max_length=12)),
                ('attempts', models.PositiveIntegerField(default=0)),
                ('queued_at', models.DateTimeField()),
                ('next_attempt_at', models.DateTimeField(db_index=True, null=True)),
                ('finished_at', models.DateTimeField(null=True)),
                ('error', models.TextField(blank=True)),
                ('notice', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='copies', to='notifications.notice')),
                ('station', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='outgoing', to='stations.station')),
            ],
        ),
        migrations.CreateModel(
            name='Incoming',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.PositiveIntegerField()),
                ('digest', models.CharField(max_length=64)),
                ('kind', models.CharField(choices=[('message', 'Message'), ('reply', 'Reply'), ('bounce', 'Returned undelivered'), ('automatic', 'Automatic message'), ('unreadable', 'Unreadable')], max_length=12)),
                ('sender', models.CharField(blank=True, max_length=254)),
                ('sender_name', models.CharField(blank=True, max_length=200)),
                ('subject', models.CharField(blank=True, max_length=300)),
                ('body', models.TextField(blank=True)),
                ('fault', models.JSONField(null=True)),
                ('raw', models.BinaryField()),
                ('filed_at', models.DateTimeField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='incoming', to='stations.station')),
                ('answers', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='answered_by', to='notifications.outgoing')),
            ],
        ),
        migrations.CreateModel(
            name='Webhook',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('party', models.CharField(blank=True, max_length=30)),
                ('url', models.CharField(max_length=500)),
                ('secret', models.CharField(max_length=80)),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('created_by', models.CharField(max_length=310)),
                ('station', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='webhooks', to='stations.station')),
            ],
        ),
        migrations.CreateModel(
            name='Attachment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('position', models.PositiveSmallIntegerField()),
                ('name', models.CharField(blank=True, max_length=200)),
                ('content', models.BinaryField()),
                ('draft', models.JSONField(null=True)),
                ('accepted_as', models.CharField(blank=True, max_length=20)),
                ('message', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='attachments', to='notifications.incoming')),
            ],
            options={
                'ordering': ['position'],
                'constraints': [models.UniqueConstraint(fields=('message', 'position'), name='one_attachment_a_position')],
            },
        ),
        migrations.AddConstraint(
            model_name='notice',
            constraint=models.UniqueConstraint(fields=('station', 'key'), name='one_notice_a_key'),
        ),
        migrations.AddConstraint(
            model_name='notice',
            constraint=models.UniqueConstraint(fields=('station', 'sender', 'form', 'month', 'number'), name='one_notice_a_number'),
        ),
        migrations.AddConstraint(
            model_name='incoming',
            constraint=models.UniqueConstraint(fields=('station', 'key'), name='one_message_a_key'),
        ),
        migrations.AddConstraint(
            model_name='incoming',
            constraint=models.UniqueConstraint(fields=('station', 'digest'), name='filed_once'),
        ),
    ]
